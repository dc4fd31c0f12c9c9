package org.clockface.analysis.score;

import java.util.List;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.plugins.Contribution;

/** Lets retiming watch the regularity index without knowing the plug-in that measures it, which may be missing. */
public interface RegularityGauge {

    /** Registered with the extension point {@code org.clockface.analysis.regularityGauge}. */
    interface Source {
        RegularityGauge of(Plan plan) throws InputException;
    }

    /** A trip, by its id, holds a slot while its shift in seconds is within these two. */
    record Slot(String trip, int earliest, int latest) {}

    /**
     * The trips of one service that hold a slot, or could.
     *
     * @param line its id
     * @param isProposed whether the slots follow the trips, where those all move alike
     * @param weight its share in the whole index
     * @param share what one slot adds to the index
     */
    record ServiceSlots(String line, boolean isProposed, double index, double weight, double share, List<Slot> slots) {}

    /** The index as a fraction, or NaN where there is none, and what it rests on. */
    record Reading(double index, List<ServiceSlots> services) {
        public static final Reading NONE = new Reading(Double.NaN, List.of());
    }

    /** Against the planner's framework, or else against one that is proposed from this day. */
    Reading read(OperatingDay day) throws InputException;

    /** One that reads nothing where no plug-in measures regularity. */
    static RegularityGauge of(Plan plan) throws InputException {
        List<Contribution> sources = Contribution.all("org.clockface.analysis.regularityGauge");
        return sources.isEmpty()
                ? day -> Reading.NONE
                : sources.get(0).create(Source.class).of(plan);
    }
}

package org.clockface.simulation;

import java.util.Objects;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.report.Cell;

/**
 * A planned disturbance.
 *
 * @param line null for any
 * @param towards the next station; null for any
 * @param window of planned departures from the station
 * @param amount the seconds of a standstill, or the km/h on a slow link
 */
public record Incident(Kind kind, String line, String station, String towards, TimeWindow window, double amount) {
    /** What happens. */
    public enum Kind {
        /** The first vehicle of the window stays at the platform. */
        STANDSTILL,
        /** All vehicles of the window drive slowly to the next station. */
        SLOW_LINK
    }

    public Incident {
        Objects.requireNonNull(kind);
        Objects.requireNonNull(station);
        Objects.requireNonNull(window);
    }

    public boolean fits(TripData trip, int call) {
        return window.contains(trip.departure(call))
                && CallNames.fit(station, towards, trip.variant(), call)
                && (CallNames.isAnyOr(line, trip.variant().line().label())
                        || CallNames.isAnyOr(line, trip.variant().line().name()));
    }

    public String describe() {
        String vehicles = line == null ? "" : " of line " + line;
        String way = station + (towards == null ? "" : " towards " + towards);
        return kind == Kind.STANDSTILL
                ? "The first vehicle" + vehicles + " from " + ClockTime.format(window.from()) + " stands "
                        + Cell.plain(amount) + " s at " + way
                : "Vehicles" + vehicles + " drive at " + Cell.plain(amount) + " km/h from " + way + ", " + window;
    }
}

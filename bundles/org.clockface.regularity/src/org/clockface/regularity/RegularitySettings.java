package org.clockface.regularity;

import java.util.List;
import java.util.Objects;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanParts;
import org.clockface.model.io.InputException;
import org.clockface.model.values.TimeWindow;

/**
 * What an assessment is told.
 *
 * @param framework empty to have one proposed
 * @param keyStations names, beside the ends of all services
 * @param range null for the range from the first regular trip to the last
 */
public record RegularitySettings(
        List<Service> framework, List<String> keyStations, Tolerances tolerances, TimeWindow range) {
    public static final RegularitySettings DEFAULT =
            new RegularitySettings(List.of(), List.of(), Tolerances.DEFAULT, null);

    /** Where a plan keeps them. */
    public static final PlanParts<RegularitySettings> PART =
            new PlanParts<>("org.clockface.regularity", 1, RegularitySettings.class);

    public RegularitySettings {
        framework = List.copyOf(framework);
        keyStations = List.copyOf(keyStations);
        Objects.requireNonNull(tolerances);
    }

    public static RegularitySettings of(Plan plan) throws InputException {
        return PART.read(plan).orElse(DEFAULT);
    }

    public RegularitySettings withFramework(List<Service> services) {
        return new RegularitySettings(services, keyStations, tolerances, range);
    }

    public RegularitySettings withTolerances(Tolerances others) {
        return new RegularitySettings(framework, keyStations, others, range);
    }
}

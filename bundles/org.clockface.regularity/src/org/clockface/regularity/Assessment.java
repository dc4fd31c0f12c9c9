package org.clockface.regularity;

import java.util.List;
import org.clockface.model.snapshot.TripData;

/**
 * How regular a day's timetable is.
 *
 * @param unassigned the trips that no service can take: outliers of the network
 */
public record Assessment(
        boolean frameworkProposed,
        RegularitySettings settings,
        List<String> keyStations,
        List<ServiceResult> services,
        List<TripData> unassigned,
        List<String> warnings) {
    public Assessment {
        keyStations = List.copyOf(keyStations);
        services = List.copyOf(services);
        unassigned = List.copyOf(unassigned);
        warnings = List.copyOf(warnings);
    }

    /** One verdict for each assigned trip. */
    public List<Verdict> verdicts() {
        return services.stream().flatMap(service -> service.verdicts().stream()).toList();
    }

    /** Each trip counts once. Regularity is the mean over the services, weighted by their trips. */
    public Indexes network() {
        List<ServiceResult> rated = services.stream()
                .filter(service -> service.indexes().regularity().isPresent())
                .toList();
        double weighted = rated.stream()
                .mapToDouble(service -> service.indexes().regularity().getAsDouble()
                        * service.verdicts().size())
                .sum();
        return Indexes.of(
                Indexes.share(
                        weighted,
                        rated.stream()
                                .mapToInt(service -> service.verdicts().size())
                                .sum()),
                verdicts(),
                unassigned.size());
    }
}

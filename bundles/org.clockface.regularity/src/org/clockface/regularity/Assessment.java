package org.clockface.regularity;

import java.util.List;
import org.clockface.exchange.framework.Service;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;

/**
 * How regular a day's timetable is.
 *
 * @param unassigned the trips that no service can take: outliers of the network
 */
public record Assessment(
        OperatingDay day,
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

    /** The planner's, or else the proposed one. */
    public List<Service> framework() {
        return services.stream().map(ServiceResult::service).toList();
    }

    /** One verdict for each assigned trip. */
    public List<Verdict> verdicts() {
        return services.stream().flatMap(service -> service.verdicts().stream()).toList();
    }

    /** Each trip counts once, on the longest section that it runs. */
    public Indexes network() {
        IndexMean mean = new IndexMean(settings.weights());
        services.forEach(
                service -> mean.add(service.endToEnd().indexes().regularity(), service.verdicts(), Verdict::metres));
        unassigned.forEach(trip ->
                mean.addOutlier(trip.variant().metresBetween(0, trip.variant().lastCall())));
        return mean.indexes();
    }
}

package org.clockface.model.snapshot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.values.IntSequence;

/**
 * The size of a plan, or of the part of it that is in scope.
 *
 * @param tripSeconds the sum over trips of last arrival minus first departure
 */
public record PlanSummary(int stations, int platforms, int lines, int trips, long calls, long tripSeconds) {
    /** Counts what the trips in scope use; for {@link Scope#ALL}, the whole network. */
    public static PlanSummary of(Plan plan, Scope scope) throws InputException {
        List<Trip> trips = scope.trips(plan);
        Map<Timing, TimingData> timings = new HashMap<>();
        long calls = 0;
        long seconds = 0;
        for (Trip trip : trips) {
            IntSequence arrivals =
                    timings.computeIfAbsent(trip.getTiming(), TimingData::of).arrivals();
            calls += arrivals.size();
            seconds += arrivals.last();
        }
        if (scope.equals(Scope.ALL)) {
            int platforms = plan.getStations().stream()
                    .mapToInt(station -> station.getPlatforms().size())
                    .sum();
            return new PlanSummary(
                    plan.getStations().size(), platforms, plan.getLines().size(), trips.size(), calls, seconds);
        }
        Set<Variant> variants =
                timings.keySet().stream().map(Timing::getVariant).collect(Collectors.toSet());
        Set<Platform> platforms = variants.stream()
                .flatMap(variant -> Plans.calls(variant).stream())
                .collect(Collectors.toSet());
        return new PlanSummary(
                (int) platforms.stream().map(Platform::getStation).distinct().count(),
                platforms.size(),
                (int) variants.stream().map(Variant::getLine).distinct().count(),
                trips.size(),
                calls,
                seconds);
    }
}

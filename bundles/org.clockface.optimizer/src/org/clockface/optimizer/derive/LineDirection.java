package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;

/** The trips of one line that run the same way, by stop pattern, the commonest pattern first. */
record LineDirection(LineData line, List<List<TripData>> patterns) {
    /** Directions follow from the stations, since feeds may give none, or the wrong ones. The busiest comes first. */
    static List<LineDirection> of(List<TripData> tripsOfLine) {
        Map<List<PointData>, List<TripData>> patterns = new LinkedHashMap<>();
        tripsOfLine.forEach(trip -> patterns.computeIfAbsent(trip.variant().calls(), key -> new ArrayList<>())
                .add(trip));
        List<LineDirection> directions = new ArrayList<>();
        patterns.values().stream()
                .sorted(Comparator.comparingInt(trips -> -trips.size()))
                .forEachOrdered(trips -> {
                    VariantData variant = trips.get(0).variant();
                    LineDirection best = directions.stream()
                            .filter(direction -> direction.agreement(variant) > 0)
                            .max(Comparator.comparingInt(direction -> direction.agreement(variant)))
                            .orElse(null);
                    if (best == null) {
                        best = new LineDirection(variant.line(), new ArrayList<>());
                        directions.add(best);
                    }
                    best.patterns().add(trips);
                });
        directions.sort(Comparator.comparingInt(direction -> -direction.trips()));
        return directions;
    }

    /** The variant's hops that the main pattern runs too, less those that it runs the other way. */
    private int agreement(VariantData variant) {
        return agreement(mainVariant(), variant);
    }

    static int agreement(VariantData mainVariant, VariantData variant) {
        Set<List<StationData>> main = hops(mainVariant).collect(Collectors.toSet());
        return hops(variant)
                .mapToInt(hop -> main.contains(hop) ? 1 : main.contains(List.of(hop.get(1), hop.get(0))) ? -1 : 0)
                .sum();
    }

    private static Stream<List<StationData>> hops(VariantData variant) {
        return IntStream.range(0, variant.lastCall())
                .mapToObj(call -> List.of(variant.station(call), variant.station(call + 1)));
    }

    VariantData mainVariant() {
        return patterns.get(0).get(0).variant();
    }

    int trips() {
        return patterns.stream().mapToInt(List::size).sum();
    }

    /** The mean minutes between trips at the busiest station of the direction; infinite for a single trip. */
    double headway() {
        Map<StationData, IntSummaryStatistics> departures = new LinkedHashMap<>();
        patterns.stream().flatMap(List::stream).forEach(trip -> {
            Set<StationData> seen = new HashSet<>();
            IntStream.range(0, trip.variant().lastCall())
                    .filter(call -> seen.add(trip.variant().station(call)))
                    .forEach(call -> departures
                            .computeIfAbsent(trip.variant().station(call), key -> new IntSummaryStatistics())
                            .accept(trip.departure(call)));
        });
        IntSummaryStatistics busiest =
                Collections.max(departures.values(), Comparator.comparingLong(IntSummaryStatistics::getCount));
        return busiest.getCount() < 2
                ? Double.POSITIVE_INFINITY
                : Math.max(1, (busiest.getMax() - busiest.getMin()) / 60.0 / (busiest.getCount() - 1));
    }

    /** The place of that very pattern; -1 for one of another direction. */
    int indexOf(List<TripData> pattern) {
        return IntStream.range(0, patterns.size())
                .filter(i -> patterns.get(i) == pattern)
                .findFirst()
                .orElse(-1);
    }
}

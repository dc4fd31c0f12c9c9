package org.clockface.editing.timetable;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.Plans;
import org.clockface.model.lists.Sequences;

/** The variants of a line that run the same way, the busiest first. */
public record Direction(List<Variant> variants) {
    /** One or two, and none for a line without a route. Where variants state no direction, their stations' order decides. */
    public static List<Direction> of(Line line) {
        Set<Timing> own = line.getVariants().stream()
                .flatMap(variant -> variant.getTimings().stream())
                .collect(Collectors.toSet());
        Map<Variant, Long> trips = Plans.trips((Plan) line.eContainer())
                .map(Trip::getTiming)
                .filter(own::contains)
                .collect(Collectors.groupingBy(Timing::getVariant, Collectors.counting()));
        List<Variant> variants = line.getVariants().stream()
                .filter(variant -> Plans.calls(variant).size() >= 2)
                .sorted(Comparator.comparingLong(variant -> -trips.getOrDefault(variant, 0L)))
                .toList();
        if (variants.isEmpty()) {
            return List.of();
        }
        Variant longest = Collections.max(
                variants,
                Comparator.<Variant, Boolean>comparing(variant -> variant.getDirection() != 0)
                        .thenComparingInt(variant -> variant.getSteps().size()));
        List<Station> outward =
                longest.getDirection() == 2 ? Sequences.reversed(Plans.stations(longest)) : Plans.stations(longest);
        Map<Boolean, List<Variant>> sides = variants.stream()
                .collect(Collectors.partitioningBy(variant -> variant.getDirection() != 0
                        ? variant.getDirection() == 1
                        : Sequences.inCommon(outward, Plans.stations(variant))
                                >= Sequences.inCommon(outward, Sequences.reversed(Plans.stations(variant)))));
        return Stream.of(sides.get(true), sides.get(false))
                .filter(side -> !side.isEmpty())
                .map(Direction::new)
                .toList();
    }

    /** The stations of all variants in one order. A station that is reached twice stands twice. */
    public List<Station> stations() {
        return variants.stream()
                .map(Plans::stations)
                .sorted(Comparator.comparingInt(stations -> -stations.size()))
                .reduce(List.of(), Sequences::merge);
    }

    public Station destination() {
        List<Station> stations = Plans.stations(variants.get(0));
        return stations.get(stations.size() - 1);
    }
}

package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;

/**
 * The trips of a line between two ends, out and back: its whole route, a branch or a short turn. A periodic timetable
 * runs both sides equally often.
 *
 * @param sides one for a ring or a line that runs one way, and otherwise two
 */
record Relation(List<Side> sides) {
    /** Two sides are each other's way back where one has at least this share of the other's trips. */
    private static final double BALANCED = 1 / 3.0;

    /** The trips of one direction between the same ends, by stop pattern, the commonest first. */
    record Side(List<List<TripData>> patterns) {
        VariantData main() {
            return patterns.get(0).get(0).variant();
        }

        StationData origin() {
            return main().station(0);
        }

        StationData destination() {
            return main().station(main().lastCall());
        }

        int trips() {
            return patterns.stream().mapToInt(List::size).sum();
        }

        boolean reverses(Side other) {
            return origin().equals(other.destination()) && destination().equals(other.origin());
        }

        boolean balances(Side other) {
            return Math.min(trips(), other.trips()) >= BALANCED * Math.max(trips(), other.trips());
        }

        /** It comes back, if not to or from the very same stations. */
        boolean opposes(Side other) {
            return origin().equals(other.destination())
                    || destination().equals(other.origin())
                    || LineDirection.agreement(main(), other.main()) < 0;
        }
    }

    /** The busiest first. Trips that have no way back, as to and from the depot, are in none. */
    static List<Relation> of(List<LineDirection> directions) {
        List<Side> single = directions.stream()
                .flatMap(direction -> direction.patterns().stream()
                        .collect(Collectors.groupingBy(
                                trips -> ends(trips.get(0).variant()), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .map(Side::new)
                .sorted(Comparator.comparingInt(side -> -side.trips()))
                .collect(Collectors.toList());
        int all = single.stream().mapToInt(Side::trips).sum();
        int busiest = single.get(0).trips();
        List<Relation> relations = pair(single, (one, other) -> one.reverses(other) && one.balances(other));
        if (2 * single.stream().mapToInt(Side::trips).sum() > all) {
            // Most of the line ends at one station and starts back from another, as in a loop.
            relations.addAll(pair(single, (one, other) -> one.opposes(other) && one.balances(other)));
        }
        boolean isTwoWay = !relations.isEmpty();
        single.stream()
                .filter(side -> !isTwoWay || side.reverses(side) || side.trips() == busiest)
                .forEach(side -> relations.add(new Relation(List.of(side))));
        relations.sort(Comparator.comparingDouble(relation -> -relation.tripsEachWay()));
        return relations;
    }

    private static List<StationData> ends(VariantData variant) {
        return List.of(variant.station(0), variant.station(variant.lastCall()));
    }

    /** Takes the pairs out of the list. */
    private static List<Relation> pair(List<Side> single, BiPredicate<Side, Side> fit) {
        List<Relation> pairs = new ArrayList<>();
        for (int i = 0; i < single.size(); i++) {
            Side one = single.get(i);
            OptionalInt back = IntStream.range(i + 1, single.size())
                    .filter(other -> fit.test(one, single.get(other)))
                    .findFirst();
            if (back.isPresent()) {
                pairs.add(new Relation(List.of(one, single.remove(back.getAsInt()))));
                single.remove(i--);
            }
        }
        return pairs;
    }

    int trips() {
        return sides.stream().mapToInt(Side::trips).sum();
    }

    double tripsEachWay() {
        return (double) trips() / sides.size();
    }

    Stream<StationData> stations() {
        return sides.stream().flatMap(side -> side.main().calls().stream()).map(PointData::station);
    }
}

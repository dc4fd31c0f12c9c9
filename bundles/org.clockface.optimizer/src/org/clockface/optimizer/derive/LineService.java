package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;

/** What a line runs today, and how an interval's trips are shared among its relations. A pattern is a list of alike trips. */
record LineService(List<LineDirection> directions, List<Relation> relations, int trips) {
    /** A service is kept where its trips change by no more than this share. */
    static final double TOLERANCE = 0.15;

    /** A branch with this many trips in an interval is one that the planner would miss. */
    private static final double REGULAR_BRANCH = 0.25;

    static List<LineService> of(List<TripData> trips) {
        return trips.stream()
                .sorted(Comparator.comparingInt(trip -> trip.variant().line().index()))
                .collect(Collectors.groupingBy(
                        trip -> trip.variant().line().label(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofLine -> {
                    List<LineDirection> directions = LineDirection.of(ofLine);
                    return new LineService(directions, Relation.of(directions), ofLine.size());
                })
                .toList();
    }

    static boolean isKept(double today, double planned) {
        return Math.abs(planned - today) <= TOLERANCE * today + 1e-9;
    }

    LineData line() {
        return directions.get(0).line();
    }

    Stream<List<TripData>> patterns() {
        return directions.stream().flatMap(direction -> direction.patterns().stream());
    }

    /** For each relation, its trips each way in an interval, so that their sum comes nearest to the wanted one. */
    int[] share(double wanted, int[] atLeast) {
        int[] shares = atLeast.clone();
        int planned = IntStream.range(0, shares.length)
                .map(i -> shares[i] * relations.get(i).sides().size())
                .sum();
        while (true) {
            int next = next(shares, i -> relations.get(i).tripsEachWay());
            int more = relations.get(next).sides().size();
            if (planned > 0 && planned + more / 2.0 > wanted + 1e-9) {
                return shares;
            }
            shares[next]++;
            planned += more;
        }
    }

    /** One trip for the main route and for each branch that has stations of its own, if it runs often enough. */
    int[] branches(double intervals) {
        Set<StationData> served = new HashSet<>();
        return relations.stream()
                .mapToInt(relation -> (served.isEmpty() || relation.tripsEachWay() >= REGULAR_BRANCH * intervals)
                                && served.addAll(relation.stations().toList())
                        ? 1
                        : 0)
                .toArray();
    }

    /** The pattern of each trip of an interval. The relations take turns. */
    List<List<TripData>> patterns(int[] shares) {
        List<List<TripData>> chosen = new ArrayList<>();
        Map<Relation.Side, int[]> bySide = new IdentityHashMap<>();
        int[] done = new int[shares.length];
        for (int left = Arrays.stream(shares).sum(); left > 0; left--) {
            int relation = next(done, i -> done[i] < shares[i] ? shares[i] : 0);
            done[relation]++;
            for (Relation.Side side : relations.get(relation).sides()) {
                int[] taken = bySide.computeIfAbsent(
                        side, key -> new int[side.patterns().size()]);
                int pattern = next(taken, i -> side.patterns().get(i).size());
                taken[pattern]++;
                chosen.add(side.patterns().get(pattern));
            }
        }
        return chosen;
    }

    /** Who gets the next seat, by the method of Sainte-Laguë. */
    static int next(int[] seats, IntToDoubleFunction votes) {
        return IntStream.range(0, seats.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> votes.applyAsDouble(i) / (2 * seats[i] + 1)))
                .orElseThrow();
    }
}

package org.clockface.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.GeoPosition;

/** Which stations are neighbours, by their place in the plan's list. An express link past stations of another route does not count. */
final class StationGraph {
    private final Map<Station, Integer> indexes = new HashMap<>();
    private final List<SortedSet<Integer>> neighbours = new ArrayList<>();
    private final List<GeoPosition> positions = new ArrayList<>();

    StationGraph(Plan plan) {
        for (Station station : plan.getStations()) {
            indexes.put(station, neighbours.size());
            neighbours.add(new TreeSet<>());
            positions.add(station.getPosition());
        }
        for (Link link : plan.getLinks()) {
            if (link.getFrom() instanceof Platform from && link.getTo() instanceof Platform to) {
                join(indexes.get(from.getStation()), indexes.get(to.getStation()));
            }
        }
        List<List<Integer>> routes = Plans.variants(plan)
                .map(variant -> variant.getSteps().stream()
                        .map(step -> indexes.get(step.getPoint().eContainer()))
                        .filter(Objects::nonNull)
                        .toList())
                .distinct()
                .toList();
        routes.forEach(route -> IntStream.range(1, route.size()).forEach(i -> join(route.get(i - 1), route.get(i))));
        routes.stream().sorted(Comparator.comparingInt(route -> -route.size())).forEachOrdered(this::dropShortcuts);
    }

    private void join(int one, int other) {
        if (one != other) {
            neighbours.get(one).add(other);
            neighbours.get(other).add(one);
        }
    }

    private void dropShortcuts(List<Integer> route) {
        Map<Integer, Integer> unbroken = new HashMap<>();
        for (int i = 0; i < route.size(); i++) {
            int station = route.get(i);
            // A shortcut goes only where the way round it is whole, and is no loop of the route itself.
            if (unbroken.containsKey(station)
                    || i > 0 && !neighbours.get(station).contains(route.get(i - 1))) {
                unbroken.clear();
            }
            for (Integer other : List.copyOf(neighbours.get(station))) {
                boolean isNext = i + 1 < route.size() && route.get(i + 1).equals(other);
                if (unbroken.getOrDefault(other, i) < i - 1 && !isNext) {
                    neighbours.get(station).remove(other);
                    neighbours.get(other).remove(station);
                }
            }
            unbroken.put(station, i);
        }
    }

    int size() {
        return neighbours.size();
    }

    SortedSet<Integer> neighbours(int station) {
        return neighbours.get(station);
    }

    /** Null where it is not known. */
    GeoPosition position(int station) {
        return positions.get(station);
    }
}

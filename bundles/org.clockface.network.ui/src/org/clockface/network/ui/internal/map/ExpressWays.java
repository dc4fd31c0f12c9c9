package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;
import org.clockface.model.lists.Sequences;

/** A feed joins a fast train's stops by straight links. The map draws them along the stopping trains' way, as a printed one would. */
final class ExpressWays {
    private static final double MAX_DETOUR = 1.35;

    private final Positions positions;
    private final Map<Station, List<Station>> neighbours = new HashMap<>();
    private final Map<List<Station>, List<Station>> ways = new HashMap<>();

    ExpressWays(List<Line> lines, Positions positions) {
        this.positions = positions;
        lines.stream()
                .filter(ExpressWays::appliesTo)
                .flatMap(line -> line.getVariants().stream())
                .map(Plans::stations)
                .forEach(stops -> {
                    for (int i = 1; i < stops.size(); i++) {
                        join(stops.get(i - 1), stops.get(i));
                        join(stops.get(i), stops.get(i - 1));
                    }
                });
        neighbours.forEach(
                (station, others) -> others.sort(Comparator.comparingDouble(other -> distance(station, other))));
    }

    /** Trams and buses that skip a stop may well take another street. */
    static boolean appliesTo(Line line) {
        return line.getMode() == Mode.RAIL || line.getMode() == Mode.METRO;
    }

    private void join(Station from, Station to) {
        List<Station> known = neighbours.computeIfAbsent(from, key -> new ArrayList<>());
        if (from != to && !known.contains(to)) {
            known.add(to);
        }
    }

    private double distance(Station one, Station other) {
        return positions.at(one).minus(positions.at(other)).length();
    }

    /** With both ends; the two alone where no other way lies near. */
    List<Station> between(Station from, Station to) {
        List<Station> ends = List.of(from, to);
        if (!ways.containsKey(ends)) {
            List<Station> found = new ArrayList<>(List.of(from));
            List<Station> way = new ArrayList<>(found);
            if (search(found, to, MAX_DETOUR * distance(from, to), new HashSet<>())) {
                IntStream.range(1, found.size()).forEach(i -> between(found.get(i - 1), found.get(i)).stream()
                        .skip(1)
                        .forEach(way::add));
            } else {
                way.add(to);
            }
            ways.put(ends, way);
            ways.put(List.of(to, from), Sequences.reversed(way));
        }
        return ways.get(ends);
    }

    /** Tries the shortest hops first. Each is shorter than the whole and comes nearer to the goal. */
    private boolean search(List<Station> way, Station goal, double left, Set<Station> tried) {
        Station at = way.get(way.size() - 1);
        for (Station next : neighbours.getOrDefault(at, List.of())) {
            double hop = distance(at, next);
            if (hop < distance(way.get(0), goal)
                    && distance(next, goal) < distance(at, goal)
                    && hop + distance(next, goal) <= left
                    && tried.add(next)) {
                way.add(next);
                if (next == goal || search(way, goal, left - hop, tried)) {
                    return true;
                }
                way.remove(way.size() - 1);
            }
        }
        return false;
    }
}

package org.clockface.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Bundles routes into corridors, for the editor and the report alike.
 *
 * @param <S> what stands for a station
 */
public final class Corridors<S> {
    private final Map<Set<S>, Corridor<S>> byEnds = new LinkedHashMap<>();
    private final Map<S, List<Corridor<S>>> byStation = new HashMap<>();

    /** A corridor points the way of the first route over it, so lines keep their sides along shared track. */
    public void addRoute(MapLine line, List<S> stations) {
        for (int i = 1; i < stations.size(); i++) {
            S from = stations.get(i - 1);
            S to = stations.get(i);
            if (from.equals(to)) {
                continue;
            }
            Corridor<S> corridor = byEnds.computeIfAbsent(Set.of(from, to), key -> {
                Corridor<S> created = new Corridor<>(from, to, new ArrayList<>());
                key.forEach(station -> byStation
                        .computeIfAbsent(station, end -> new ArrayList<>())
                        .add(created));
                return created;
            });
            if (!corridor.lines().contains(line)) {
                corridor.lines().add(line);
            }
        }
    }

    public List<Corridor<S>> all() {
        return List.copyOf(byEnds.values());
    }

    public List<Corridor<S>> at(S station) {
        return byStation.getOrDefault(station, List.of());
    }

    public List<MapLine> linesAt(S station) {
        return at(station).stream()
                .flatMap(corridor -> corridor.lines().stream())
                .distinct()
                .toList();
    }

    /** Wide enough to cover the lines where they bend, and larger at ends and interchanges. */
    public double markRadius(S station) {
        double widest = at(station).stream().mapToDouble(Corridor::width).max().orElse(3);
        return Math.min(12, widest / 2 + (at(station).size() == 2 ? 1 : 2.5));
    }

    /** Labels go to the stations with the highest figure first: ends and junctions of the widest lines. */
    public double importance(S station) {
        List<MapLine> lines = linesAt(station);
        double widest = lines.stream().mapToDouble(MapLine::width).max().orElse(0);
        long majorCorridors = at(station).stream()
                .filter(corridor -> corridor.lines().stream().anyMatch(line -> line.width() == widest))
                .count();
        return 100 * widest + (majorCorridors == 2 ? 0 : 50) + lines.size();
    }
}

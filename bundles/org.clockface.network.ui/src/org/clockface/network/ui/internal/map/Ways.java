package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.days.LineColours;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.report.map.Corridors;
import org.clockface.report.map.MapLine;

/** Which lines take which links and corridors. Unlike the glyphs, this outlasts the move of a place. */
final class Ways {
    private final MapKind kind;
    private final LinkIndex index;
    private final Corridors<Station> corridors = new Corridors<>();
    private final Map<StationPair, List<Link>> linksBetween = new HashMap<>();
    private final Map<StationPair, List<Link>> firstWay = new HashMap<>();
    private final Map<Link, List<MapLine>> linesOn = new HashMap<>();
    private final Map<Link, List<Station>> drawnAlong = new HashMap<>();
    private final List<MapLine> lines = new ArrayList<>();
    private final Set<Link> hidden = new HashSet<>();
    private final Set<Link> loose = new HashSet<>();

    Ways(Plan plan, MapKind kind, Predicate<Line> isShown, Positions positions) {
        this.kind = kind;
        index = new LinkIndex(plan);
        ExpressWays express =
                new ExpressWays(plan.getLines().stream().filter(isShown).toList(), positions);
        Map<Line, String> colours = LineColours.of(plan);
        for (Line line : Plans.sortedLines(plan)) {
            if (isShown.test(line)) {
                MapLine drawn = MapLine.of(Plans.label(line), colours.get(line), line.getMode());
                lines.add(drawn);
                line.getVariants()
                        .forEach(variant ->
                                addRoute(drawn, index.along(variant), ExpressWays.appliesTo(line) ? express : null));
            } else {
                line.getVariants().forEach(variant -> hidden.addAll(index.along(variant)));
            }
        }
        hidden.removeAll(linesOn.keySet());

        addUnused(plan);
    }

    /** The express ways are null where they do not apply. */
    private void addRoute(MapLine line, List<Link> route, ExpressWays express) {
        int start = 0;
        for (int i = 0; i < route.size(); i++) {
            List<MapLine> others = linesOn.computeIfAbsent(route.get(i), key -> new ArrayList<>(2));
            if (!others.contains(line)) {
                others.add(line);
            }
            start = route.get(i).getFrom() instanceof Platform ? i : start;
            if (route.get(start).getFrom() instanceof Platform from
                    && route.get(i).getTo() instanceof Platform to
                    && from.getStation() != to.getStation()) {
                List<Link> way = route.subList(start, i + 1);
                List<Station> stations = express != null
                                && way.stream()
                                        .allMatch(link -> kind.bends(link).isEmpty())
                        ? express.between(from.getStation(), to.getStation())
                        : List.of(from.getStation(), to.getStation());
                corridors.addRoute(line, stations);
                if (stations.size() == 2) {
                    addStretch(new StationPair(from.getStation(), to.getStation()), way);
                } else {
                    drawnAlong.putIfAbsent(way.get(0), stations);
                }
            }
        }
    }

    private void addStretch(StationPair pair, List<Link> way) {
        firstWay.putIfAbsent(pair, way);
        List<Link> known = linksBetween.computeIfAbsent(pair, key -> new ArrayList<>(2));
        for (Link link : way) {
            if (!known.contains(link)) {
                known.add(link);
            }
        }
    }

    private void addUnused(Plan plan) {
        for (Link link : plan.getLinks()) {
            if (linesOn.containsKey(link) || hidden.contains(link)) {
                continue;
            }
            if (link.getFrom() instanceof Platform from
                    && link.getTo() instanceof Platform to
                    && from.getStation() != to.getStation()) {
                addStretch(new StationPair(from.getStation(), to.getStation()), List.of(link));
            } else {
                loose.add(link);
            }
        }
        // The lead to a switch serves several corridors, and belongs to none: deleting one must not take it.
        Map<Link, Long> uses = linksBetween.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(link -> link, Collectors.counting()));
        linksBetween.values().stream()
                .filter(between -> between.stream().anyMatch(link -> uses.get(link) == 1))
                .forEach(between -> between.removeIf(link -> uses.get(link) > 1));
    }

    Corridors<Station> corridors() {
        return corridors;
    }

    /** For each pair of neighbouring stations, the links of one way between them. */
    Map<StationPair, List<Link>> firstWays() {
        return firstWay;
    }

    List<Link> linksBetween(StationPair pair) {
        return linksBetween.getOrDefault(pair, List.of());
    }

    List<Link> along(Variant variant) {
        return index.along(variant);
    }

    /** The stations that an express link is drawn along; none for any other link. */
    List<Station> drawnAlong(Link link) {
        return drawnAlong.getOrDefault(link, List.of());
    }

    List<MapLine> linesOn(Link link) {
        return linesOn.getOrDefault(link, List.of());
    }

    List<MapLine> lines() {
        return lines;
    }

    /** Those that only hidden lines use. */
    Set<Link> hidden() {
        return hidden;
    }

    /** Whether no corridor stands for it. */
    boolean isLoose(Link link) {
        return loose.contains(link);
    }
}

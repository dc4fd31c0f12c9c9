package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Depot;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.Station;
import org.clockface.model.Switch;
import org.clockface.model.days.LineColours;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.report.map.Corridor;
import org.clockface.report.map.Corridors;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;

/** The network as it is drawn after one edit: a glyph for each thing that can be seen or picked, in painting order. */
public final class Scene {
    private final MapKind kind;
    private final Positions positions;
    private final Corridors<Station> corridors = new Corridors<>();
    private final Map<StationPair, List<Link>> linksBetween = new HashMap<>();
    private final Map<StationPair, List<Link>> firstWay = new HashMap<>();
    private final Map<Link, List<MapLine>> linesOn = new HashMap<>();
    private final Map<Link, List<Station>> drawnAlong = new HashMap<>();
    private final Map<Object, Glyph> glyphs = new LinkedHashMap<>();
    private GlyphIndex index;
    private final List<StationGlyph> stations = new ArrayList<>();
    private final List<MapLine> lines = new ArrayList<>();
    private final double spacing;

    /** Leaves out the hidden lines, and what only they use. */
    public Scene(Plan plan, MapKind kind, Predicate<Line> isShown) {
        this.kind = kind;
        positions = new Positions(plan, kind);
        LinkIndex index = new LinkIndex(plan);
        Set<Link> hidden = new HashSet<>();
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
        addGlyphs(plan, hidden);
        spacing = corridors.all().stream()
                .mapToDouble(corridor -> positions
                        .at(corridor.from())
                        .minus(positions.at(corridor.to()))
                        .length())
                .filter(length -> length > 0)
                .sorted()
                .skip(corridors.all().size() / 2)
                .findFirst()
                .orElse(Positions.USUAL_SPACING);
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

    private void addGlyphs(Plan plan, Set<Link> hidden) {
        List<Link> links =
                plan.getLinks().stream().filter(link -> !hidden.contains(link)).toList();
        Map<StationPair, Corridor<Station>> served = corridors.all().stream()
                .collect(Collectors.toMap(
                        corridor -> new StationPair(corridor.from(), corridor.to()), corridor -> corridor));
        Set<Link> loose = new HashSet<>();
        for (Link link : links) {
            if (!linesOn.containsKey(link)
                    && link.getFrom() instanceof Platform from
                    && link.getTo() instanceof Platform to
                    && from.getStation() != to.getStation()) {
                addStretch(new StationPair(from.getStation(), to.getStation()), List.of(link));
            } else if (!linesOn.containsKey(link)) {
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
        // Wide lines lie on top of thin ones.
        firstWay.keySet().stream()
                .map(pair -> new CorridorGlyph(
                        pair,
                        served.containsKey(pair) ? served.get(pair).lines() : List.of(),
                        linksBetween.get(pair),
                        course(positions.at(pair.one()), firstWay.get(pair), positions.at(pair.other()))))
                .sorted(Comparator.comparingDouble(CorridorGlyph::widestLine)
                        .thenComparing(glyph -> glyph.links().get(0).getId()))
                .forEach(this::add);
        links.forEach(link -> add(new LinkGlyph(
                link, linesOn.getOrDefault(link, List.of()), loose.contains(link), positions, course(link))));
        Predicate<Point> isInUse = point ->
                hidden.isEmpty() || positions.linksAt(point).isEmpty() || !hidden.containsAll(positions.linksAt(point));
        plan.getStations().stream()
                .filter(station -> station.getPlatforms().isEmpty()
                        || station.getPlatforms().stream().anyMatch(isInUse))
                .forEach(station -> stations.add(new StationGlyph(
                        station,
                        positions.at(station),
                        corridors.markRadius(station),
                        corridors.importance(station),
                        corridors.linesAt(station))));
        stations.sort(Comparator.comparingDouble(StationGlyph::importance));
        stations.forEach(this::add);
        Stream.<List<? extends Point>>of(
                        plan.getSwitches(),
                        plan.getDepots(),
                        plan.getStations().stream()
                                .flatMap(station -> station.getPlatforms().stream())
                                .toList())
                .flatMap(List::stream)
                .filter(isInUse)
                .forEach(point -> add(new PointGlyph(
                        point,
                        positions,
                        point instanceof Depot
                                || point instanceof Switch
                                        && (positions.linksAt(point).isEmpty()
                                                || positions.linksAt(point).stream()
                                                        .anyMatch(loose::contains)))));
    }

    public Course course(Link link) {
        return course(positions.at(link.getFrom()), List.of(link), positions.at(link.getTo()));
    }

    private Course course(MapPoint start, List<Link> way, MapPoint end) {
        List<MapPoint> points = new ArrayList<>(List.of(start));
        for (Link link : way) {
            if (link != way.get(0) && link.isMapped() && !kind.isSchematic()) {
                points.add(positions.at(link.getFrom()));
            }
            points.addAll(kind.bends(link));
        }
        if (kind.isSchematic()
                && points.size() == 1
                && way.get(0).getFrom() instanceof Platform
                && way.get(way.size() - 1).getTo() instanceof Platform) {
            Course.elbow(start, end).ifPresent(points::add);
        }
        points.add(end);
        return new Course(points, Extent.of(points));
    }

    private void add(Glyph glyph) {
        glyphs.put(glyph.key(), glyph);
    }

    List<Station> neighbours(Station station) {
        return corridors.at(station).stream()
                .map(corridor -> corridor.from() == station ? corridor.to() : corridor.from())
                .toList();
    }

    /** The links of the corridors that an express link is drawn along; none for any other link. */
    public Stream<Link> beside(Link link) {
        List<Station> way = drawnAlong.getOrDefault(link, List.of());
        return IntStream.range(1, way.size())
                .boxed()
                .flatMap(i ->
                        linksBetween.getOrDefault(new StationPair(way.get(i - 1), way.get(i)), List.of()).stream());
    }

    public MapKind kind() {
        return kind;
    }

    public Positions positions() {
        return positions;
    }

    public Map<Object, Glyph> glyphs() {
        return glyphs;
    }

    /** The glyphs that touch the area, in the order in which they are drawn. */
    public Stream<Glyph> glyphsIn(Extent area) {
        if (index == null) {
            index = new GlyphIndex(glyphs.values());
        }
        return index.touching(area);
    }

    /** The least important first. */
    public List<StationGlyph> stations() {
        return stations;
    }

    public List<MapLine> lines() {
        return lines.stream().distinct().toList();
    }

    /** The median distance between neighbouring stations. */
    public double spacing() {
        return spacing;
    }

    /** Leaves out the odd station that lies far from all others, which is a fault of the data. */
    public Extent extent() {
        List<MapPoint> points = stations.stream().map(StationGlyph::position).toList();
        if (points.size() < 20) {
            return Extent.of(points);
        }
        MapPoint middle = new MapPoint(
                quantile(points.stream().mapToDouble(MapPoint::x), points.size() / 2),
                quantile(points.stream().mapToDouble(MapPoint::y), points.size() / 2));
        double reach = 5
                * quantile(
                        points.stream().mapToDouble(point -> point.minus(middle).length()), points.size() * 9 / 10);
        return Extent.of(points.stream()
                .filter(point -> point.minus(middle).length() <= reach)
                .toList());
    }

    private static double quantile(DoubleStream values, int rank) {
        return values.sorted().skip(rank).findFirst().orElseThrow();
    }
}

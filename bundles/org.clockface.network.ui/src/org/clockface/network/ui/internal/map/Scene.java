package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Depot;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.Station;
import org.clockface.model.Switch;
import org.clockface.model.Variant;
import org.clockface.model.lists.Sequences;
import org.clockface.report.map.Corridor;
import org.clockface.report.map.Corridors;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;

/** The network as it is drawn after one edit: a glyph for each thing that can be seen or picked, in painting order. */
public final class Scene {
    private final MapKind kind;
    private final Positions positions;
    private final Ways ways;
    private final Map<Object, Glyph> glyphs;
    private final List<StationGlyph> stations = new ArrayList<>();
    private final double spacing;
    private GlyphIndex index;

    /** Leaves out the hidden lines, and what only they use. */
    public Scene(Plan plan, MapKind kind, Predicate<Line> isShown) {
        this.kind = kind;
        positions = new Positions(plan, kind);
        ways = new Ways(plan, kind, isShown, positions);
        glyphs = new LinkedHashMap<>();
        addCorridors();
        plan.getLinks().stream()
                .filter(link -> !ways.hidden().contains(link))
                .forEach(link ->
                        add(new LinkGlyph(link, ways.linesOn(link), ways.isLoose(link), positions, course(link))));
        addPlaces(plan);
        spacing = medianSpacing();
    }

    private Scene(Scene before, Plan plan) {
        kind = before.kind;
        positions = before.positions.moved(plan);
        ways = before.ways;
        glyphs = new LinkedHashMap<>(2 * before.glyphs.size());
        Set<Place> moved = positions.differences(before.positions);
        before.glyphs.values().forEach(glyph -> add(follow(glyph, moved)));
        stations.addAll(Sequences.only(StationGlyph.class, glyphs.values()));
        spacing = medianSpacing();
    }

    /** After an edit that has only moved places. Express trains keep the way that they were drawn along. */
    public Scene moved(Plan plan) {
        return new Scene(this, plan);
    }

    private Glyph follow(Glyph glyph, Set<Place> moved) {
        Predicate<Link> hasMoved = link -> moved.contains(link.getFrom()) || moved.contains(link.getTo());
        if (glyph instanceof LinkGlyph link) {
            return new LinkGlyph(
                    link.key(),
                    link.lines(),
                    link.isLoose(),
                    positions,
                    hasMoved.test(link.key()) ? course(link.key()) : link.course());
        }
        if (glyph instanceof PointGlyph point) {
            return new PointGlyph(point.key(), positions, point.isLoose());
        }
        if (glyph instanceof StationGlyph station) {
            return moved.contains(station.key()) ? glyph(station.key()) : station;
        }
        CorridorGlyph corridor = (CorridorGlyph) glyph;
        return moved.contains(corridor.key().one())
                        || moved.contains(corridor.key().other())
                        || ways.firstWays().get(corridor.key()).stream().anyMatch(hasMoved)
                ? glyph(corridor.key(), corridor.lines())
                : corridor;
    }

    private double medianSpacing() {
        return ways.corridors().all().stream()
                .mapToDouble(corridor -> positions
                        .at(corridor.from())
                        .minus(positions.at(corridor.to()))
                        .length())
                .filter(length -> length > 0)
                .sorted()
                .skip(ways.corridors().all().size() / 2)
                .findFirst()
                .orElse(Positions.USUAL_SPACING);
    }

    /** Wide lines lie on top of thin ones. */
    private void addCorridors() {
        Map<StationPair, List<MapLine>> served = ways.corridors().all().stream()
                .collect(
                        Collectors.toMap(corridor -> new StationPair(corridor.from(), corridor.to()), Corridor::lines));
        Map<Double, List<CorridorGlyph>> byWidth = ways.firstWays().keySet().stream()
                .map(pair -> glyph(pair, served.getOrDefault(pair, List.of())))
                .collect(Collectors.groupingBy(CorridorGlyph::widestLine, TreeMap::new, Collectors.toList()));
        byWidth.values().forEach(alike -> alike.stream()
                .sorted(Comparator.comparing(glyph -> glyph.links().get(0).getId()))
                .forEach(this::add));
    }

    private CorridorGlyph glyph(StationPair pair, List<MapLine> lines) {
        return new CorridorGlyph(
                pair,
                lines,
                ways.linksBetween(pair),
                course(positions.at(pair.one()), ways.firstWays().get(pair), positions.at(pair.other())));
    }

    private StationGlyph glyph(Station station) {
        Corridors<Station> corridors = ways.corridors();
        return new StationGlyph(
                station,
                positions.at(station),
                corridors.markRadius(station),
                corridors.importance(station),
                corridors.linesAt(station));
    }

    private void addPlaces(Plan plan) {
        Predicate<Point> isInUse = point -> ways.hidden().isEmpty()
                || positions.linksAt(point).isEmpty()
                || !ways.hidden().containsAll(positions.linksAt(point));
        plan.getStations().stream()
                .filter(station -> station.getPlatforms().isEmpty()
                        || station.getPlatforms().stream().anyMatch(isInUse))
                .forEach(station -> stations.add(glyph(station)));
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
                                                        .anyMatch(ways::isLoose)))));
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
        return ways.corridors().at(station).stream()
                .map(corridor -> corridor.from() == station ? corridor.to() : corridor.from())
                .toList();
    }

    /** The links of the corridors that an express link is drawn along; none for any other link. */
    public Stream<Link> beside(Link link) {
        List<Station> way = ways.drawnAlong(link);
        return IntStream.range(1, way.size())
                .boxed()
                .flatMap(i -> ways.linksBetween(new StationPair(way.get(i - 1), way.get(i))).stream());
    }

    /** The links of a variant that the plan had when this scene was made. */
    public List<Link> along(Variant variant) {
        return ways.along(variant);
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
        return ways.lines().stream().distinct().toList();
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

package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.Depot;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.Station;
import org.clockface.report.map.MapPoint;

/** Where each place is drawn. One without a position on this map is put among its neighbours. */
public final class Positions {
    /** The usual distance between neighbouring stations, on either map. */
    public static final double USUAL_SPACING = 400;

    private static final double PIXELS_RIGHT_OF_AXIS = 7;
    private static final int RELAXATIONS = 4;
    private static final double PULL_OF_FAR_END = 0.2;

    private final Map<Place, MapPoint> points = new HashMap<>();
    private final Map<Point, List<Link>> links;
    private final Map<Point, MapPoint> offsets = new HashMap<>();
    private final MapKind kind;

    Positions(Plan plan, MapKind kind) {
        this(plan, kind, linksByPoint(plan));
    }

    private Positions(Plan plan, MapKind kind, Map<Point, List<Link>> links) {
        this.kind = kind;
        this.links = links;
        placeStations(plan);
        plan.getStations().forEach(station -> station.getPlatforms()
                .forEach(platform ->
                        points.put(platform, Objects.requireNonNullElse(kind.stated(platform), at(station)))));
        placeOthers(Stream.<Point>concat(plan.getSwitches().stream(), plan.getDepots().stream())
                .toList());
    }

    private static Map<Point, List<Link>> linksByPoint(Plan plan) {
        Map<Point, List<Link>> links = new HashMap<>();
        for (Link link : plan.getLinks()) {
            links.computeIfAbsent(link.getFrom(), key -> new ArrayList<>(2)).add(link);
            links.computeIfAbsent(link.getTo(), key -> new ArrayList<>(2)).add(link);
        }
        return links;
    }

    /** For the same places and links. */
    Positions moved(Plan plan) {
        return new Positions(plan, kind, links);
    }

    /** The places that lie elsewhere among the others. */
    Set<Place> differences(Positions others) {
        return points.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(others.at(entry.getKey())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    public MapPoint at(Place place) {
        return points.get(place);
    }

    public List<Link> linksAt(Point point) {
        return links.getOrDefault(point, List.of());
    }

    private void placeStations(Plan plan) {
        // A map on which no station has a position borrows the other's.
        MapKind source =
                plan.getStations().stream().anyMatch(station -> kind.stated(station) != null) ? kind : kind.other();
        List<Station> lost = new ArrayList<>();
        for (Station station : plan.getStations()) {
            MapPoint stated = source.stated(station);
            if (stated != null) {
                points.put(station, stated);
            } else {
                lost.add(station);
            }
        }
        Extent known = Extent.of(points.values());
        int columns = (int) Math.ceil(Math.sqrt(lost.size()));
        for (int i = 0; i < lost.size(); i++) {
            List<MapPoint> beside = lost.get(i).getPlatforms().stream()
                    .flatMap(platform -> neighbours(platform).stream())
                    .map(point -> points.get(point.eContainer()))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            MapPoint inGrid = new MapPoint(
                    known.left() + USUAL_SPACING * (i % columns), known.bottom() + USUAL_SPACING * (1 + i / columns));
            points.put(
                    lost.get(i),
                    beside.isEmpty()
                            ? inGrid
                            : Extent.of(beside)
                                    .centre()
                                    .plus(beside.size() == 1 ? USUAL_SPACING : 0, USUAL_SPACING / 4));
        }
    }

    private List<Point> neighbours(Point point) {
        return linksAt(point).stream()
                .map(link -> link.getFrom() == point ? link.getTo() : link.getFrom())
                .toList();
    }

    /** A switch lies near the end of its shorter links. */
    private void placeOthers(List<Point> others) {
        others.stream()
                .filter(point -> kind.stated(point) != null)
                .forEach(point -> points.put(point, kind.stated(point)));
        List<Point> lost =
                others.stream().filter(point -> !points.containsKey(point)).toList();
        for (int round = 0; round < RELAXATIONS; round++) {
            for (Point point : lost) {
                double shortest = linksAt(point).stream()
                        .mapToDouble(Link::getLength)
                        .min()
                        .orElse(0);
                MapPoint sum = new MapPoint(0, 0);
                double weights = 0;
                for (Link link : linksAt(point)) {
                    MapPoint other = points.get(link.getFrom() == point ? link.getTo() : link.getFrom());
                    double weight = other == null
                            ? 0
                            : Math.max(
                                    PULL_OF_FAR_END / linksAt(point).size(), (shortest + 1) / (link.getLength() + 1));
                    sum = other == null ? sum : sum.plus(weight * other.x(), weight * other.y());
                    weights += weight;
                }
                if (weights > 0) {
                    points.put(
                            point,
                            new MapPoint(sum.x() / weights, sum.y() / weights)
                                    .plus(point instanceof Depot ? USUAL_SPACING / 3 : 0, 0));
                }
            }
        }
        lost.forEach(point -> points.putIfAbsent(point, new MapPoint(0, -USUAL_SPACING)));
    }

    /** In pixels: to the right of the way that vehicles go, so that the two directions lie apart at any zoom. */
    public MapPoint offset(Point point) {
        if (!offsets.containsKey(point)) {
            List<? extends Point> group =
                    point instanceof Platform platform ? platform.getStation().getPlatforms() : List.of(point);
            List<Point> done = new ArrayList<>();
            for (Point each : group) {
                // A mapped track lies where it is.
                MapPoint right = !kind.isSchematic() && linksAt(each).stream().anyMatch(Link::isMapped)
                        ? new MapPoint(0, 0)
                        : rightOf(each);
                long nearer = done.stream()
                        .filter(other -> at(other).equals(at(each))
                                && offsets.get(other).dot(right)
                                        > 0.7 * offsets.get(other).length())
                        .count();
                offsets.put(each, right.times(PIXELS_RIGHT_OF_AXIS * (1 + 2 * nearer)));
                done.add(each);
            }
        }
        return offsets.get(point);
    }

    private MapPoint rightOf(Point point) {
        MapPoint ahead = new MapPoint(0, 0);
        for (Link link : linksAt(point)) {
            MapPoint way = at(link.getTo()).minus(at(link.getFrom())).unit();
            ahead = ahead.plus(way.x(), way.y());
        }
        return ahead.length() < 0.1 ? new MapPoint(0, 1) : ahead.unit().right();
    }
}

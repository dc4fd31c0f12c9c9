package org.clockface.exchange.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.lists.Sequences;
import org.clockface.model.maps.MapFeature;
import org.clockface.model.values.IntSequence;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tram tracks in the street cross on the level, even where the map gives them no common node. */
final class LevelCrossings {
    /** Tracks that meet at a smaller angle are drawn badly, and do not cross. */
    private static final double FLATTEST = Math.toRadians(12);

    private final STRtree index = new STRtree();
    private final Set<Coordinate> found = new LinkedHashSet<>();

    private LevelCrossings() {}

    /** The same tracks with a point at each such crossing, and then the crossings. */
    static List<MapFeature> addTo(List<MapFeature> tracks) {
        LevelCrossings crossings = new LevelCrossings();
        tracks.stream()
                .flatMap(LevelCrossings::segments)
                .forEach(segment -> crossings.index.insert(new Envelope(segment.p0, segment.p1), segment));
        List<MapFeature> all =
                new ArrayList<>(tracks.stream().map(crossings::split).toList());
        crossings.found.forEach(point ->
                all.add(new MapFeature(MapFeature.Kind.CROSSING, IntSequence.of((int) point.y, (int) point.x))));
        return all;
    }

    private static Stream<LineSegment> segments(MapFeature track) {
        IntSequence at = track.coordinates();
        return IntStream.range(1, track.size())
                .mapToObj(i -> new LineSegment(at.get(2 * i - 1), at.get(2 * i - 2), at.get(2 * i + 1), at.get(2 * i)));
    }

    private MapFeature split(MapFeature track) {
        IntStream.Builder coordinates = IntStream.builder()
                .add(track.coordinates().get(0))
                .add(track.coordinates().get(1));
        segments(track).forEach(segment -> Stream.concat(crossingsOn(segment), Stream.of(segment.p1))
                .forEach(point -> coordinates.add((int) point.y).add((int) point.x)));
        return new MapFeature(track.kind(), track.running(), track.speedLimit(), IntSequence.of(coordinates.build()));
    }

    private Stream<Coordinate> crossingsOn(LineSegment segment) {
        List<Coordinate> points = new ArrayList<>();
        for (LineSegment other : Sequences.only(LineSegment.class, index.query(new Envelope(segment.p0, segment.p1)))) {
            // Both tracks must get the very same point.
            Coordinate point = segment.compareTo(other) < 0 ? segment.intersection(other) : other.intersection(segment);
            if (point != null
                    && Math.abs(Math.sin(segment.angle() - other.angle())) > Math.sin(FLATTEST)
                    && Stream.of(segment.p0, segment.p1, other.p0, other.p1).allMatch(end -> end.distance(point) > 1)) {
                points.add(new Coordinate(Math.round(point.x), Math.round(point.y)));
            }
        }
        found.addAll(points);
        return points.stream().sorted(Comparator.comparingDouble(segment.p0::distance));
    }
}

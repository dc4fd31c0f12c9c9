package org.clockface.exchange.gtfs.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.model.lists.Sequences;
import org.clockface.model.values.GeoPosition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A shape laid flat, in metres, on which stops can be located. */
final class ShapeLine {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double BEND_TOLERANCE_METRES = 3;

    /** The point of the shape nearest a stop: its segment, its metres from the start, and the stop's metres from it. */
    record Foot(int segment, double along, double offset) {}

    private final List<GeoPosition> points;
    private final double metresPerDegreeEast;
    private final Coordinate[] flat;
    private final double[] along;

    ShapeLine(List<GeoPosition> points) {
        this.points = points;
        metresPerDegreeEast =
                METRES_PER_DEGREE * Math.cos(Math.toRadians(points.get(0).latitude()));
        flat = points.stream().map(this::flatten).toArray(Coordinate[]::new);
        along = new double[flat.length];
        for (int i = 1; i < flat.length; i++) {
            along[i] = along[i - 1] + points.get(i - 1).metresTo(points.get(i));
        }
    }

    /** The feet, in order along the shape, that lie nearest the stops in sum. Taking each nearest fails on loops. */
    List<Foot> locate(List<GeoPosition> stops) {
        int segments = flat.length - 1;
        // For the stops so far, by the segment of the last: the least sum, and where on the shape that stop then lies.
        double[] sums = new double[segments];
        double[] reached = new double[segments];
        int[][] before = new int[stops.size()][segments];
        for (int stop = 0; stop < stops.size(); stop++) {
            double earlierSum = Double.POSITIVE_INFINITY;
            int earlier = 0;
            for (int segment = 0; segment < segments; segment++) {
                Foot foot = foot(stops.get(stop), segment);
                double sumHere = sums[segment];
                double staying = sumHere + Math.max(0, reached[segment] - foot.along());
                before[stop][segment] = earlierSum <= staying ? earlier : segment;
                sums[segment] = Math.min(earlierSum, staying) + foot.offset();
                reached[segment] = foot.along();
                earlier = sumHere < earlierSum ? segment : earlier;
                earlierSum = Math.min(sumHere, earlierSum);
            }
        }
        Foot[] feet = new Foot[stops.size()];
        int segment = IntStream.range(0, segments)
                .reduce((one, other) -> sums[other] < sums[one] ? other : one)
                .orElseThrow();
        for (int stop = stops.size() - 1; stop >= 0; stop--) {
            feet[stop] = foot(stops.get(stop), segment);
            segment = before[stop][segment];
        }
        return List.of(feet);
    }

    /** The metres by which the feet miss their stops, or lie in the wrong order. */
    static double misfit(List<Foot> feet) {
        return feet.stream().mapToDouble(Foot::offset).sum()
                + IntStream.range(1, feet.size())
                        .mapToDouble(i -> Math.max(
                                0, feet.get(i - 1).along() - feet.get(i).along()))
                        .sum();
    }

    ShapeLine reversed() {
        return new ShapeLine(Sequences.reversed(points));
    }

    private Coordinate flatten(GeoPosition position) {
        return new Coordinate(position.longitude() * metresPerDegreeEast, position.latitude() * METRES_PER_DEGREE);
    }

    private Foot foot(GeoPosition stop, int segment) {
        return foot(flatten(stop), segment, segment + 1);
    }

    private Foot foot(Coordinate point, int from, int to) {
        LineSegment piece = new LineSegment(flat[from], flat[to]);
        // JTS takes a piece without length to be passed in full.
        double share = piece.p0.equals2D(piece.p1) ? 0 : piece.segmentFraction(point);
        Coordinate nearest = piece.pointAlong(share);
        double east = point.x - nearest.x;
        double north = point.y - nearest.y;
        // Coordinate.distance takes Math.hypot, which is too slow for every stop on every piece.
        return new Foot(from, along[from] + share * (along[to] - along[from]), Math.sqrt(east * east + north * north));
    }

    /** The shape's points between the feet, without those that lie on the line from the last kept one to the next. */
    List<GeoPosition> bendsBetween(Foot from, Foot to) {
        List<GeoPosition> bends = new ArrayList<>();
        int kept = from.segment();
        for (int point = from.segment() + 1; point <= to.segment(); point++) {
            boolean isBetween = along[point] > from.along() + 1 && along[point] < to.along() - 1;
            if (isBetween && foot(flat[point], kept, point + 1).offset() > BEND_TOLERANCE_METRES) {
                bends.add(GeoPosition.rounded(
                        points.get(point).latitude(), points.get(point).longitude()));
                kept = point;
            }
        }
        return bends;
    }
}

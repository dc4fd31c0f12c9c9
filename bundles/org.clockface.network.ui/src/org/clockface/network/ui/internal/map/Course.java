package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.Clip;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** A line of straight pieces on the map. */
public record Course(List<MapPoint> points, Extent extent) {
    /** Bends that lie closer together on screen are skipped. */
    private static final double LEAST_PIECE_PIXELS = 9;

    /** How far outside the window a piece is cut. Far ends would overflow the drawing system. */
    private static final double CLIP_PIXELS = 200;

    private static final double MAX_MITRE = 1.6;
    private static final double LEAST_ELBOW = 0.24;

    /** The bend that leaves a diagonal and a straight piece, the same in both directions. Empty where the way is nearly one of them. */
    static Optional<MapPoint> elbow(MapPoint one, MapPoint other) {
        MapPoint start = one.y() < other.y() ? one : other;
        MapPoint way = (start == one ? other : one).minus(start);
        double diagonal = Math.min(Math.abs(way.x()), way.y());
        double share = diagonal / Math.max(Math.abs(way.x()), way.y());
        return share > LEAST_ELBOW && share < 1 - LEAST_ELBOW
                ? Optional.of(start.plus(Math.signum(way.x()) * diagonal, diagonal))
                : Optional.empty();
    }

    /** In pixels, with the two ends shifted. */
    public List<MapPoint> onScreen(Look look, MapPoint startShift, MapPoint endShift) {
        MapPoint end = look.onScreen(points.get(points.size() - 1)).plus(endShift.x(), endShift.y());
        List<MapPoint> pixels = new ArrayList<>();
        pixels.add(look.onScreen(points.get(0)).plus(startShift.x(), startShift.y()));
        for (int i = 1; i < points.size() - 1; i++) {
            MapPoint bend = look.onScreen(points.get(i));
            if (bend.minus(pixels.get(pixels.size() - 1)).length() >= LEAST_PIECE_PIXELS
                    && bend.minus(end).length() >= LEAST_PIECE_PIXELS) {
                pixels.add(bend);
            }
        }
        pixels.add(end);
        return pixels;
    }

    /** Draws the pixels as a line, so far to their right. */
    static void stroke(Look look, List<MapPoint> pixels, double shift, String colour, double width, List<Mark> marks) {
        MapPoint last = shifted(pixels, 0, shift);
        for (int i = 1; i < pixels.size(); i++) {
            MapPoint next = shifted(pixels, i, shift);
            MapPoint way = next.minus(last);
            Clip shown = Clip.of(last, way, look.camera().width(), look.camera().height(), CLIP_PIXELS);
            if (shown.from() <= shown.to()) {
                marks.add(new Mark.Segment(
                        last.x() + shown.from() * way.x(),
                        last.y() + shown.from() * way.y(),
                        last.x() + shown.to() * way.x(),
                        last.y() + shown.to() * way.y(),
                        colour,
                        width));
            }
            last = next;
        }
    }

    private static MapPoint shifted(List<MapPoint> pixels, int index, double shift) {
        MapPoint point = pixels.get(index);
        if (shift == 0) {
            return point;
        }
        MapPoint before = point.minus(pixels.get(Math.max(0, index - 1))).unit();
        MapPoint after =
                pixels.get(Math.min(pixels.size() - 1, index + 1)).minus(point).unit();
        MapPoint way = before.plus(after.x(), after.y()).unit();
        MapPoint move = way.right().times(shift / Math.max(1 / MAX_MITRE, Math.max(way.dot(before), way.dot(after))));
        return point.plus(move.x(), move.y());
    }

    /** Draws the lines side by side, or a grey track where there are none. */
    static void strokeLines(Look look, List<MapPoint> pixels, List<MapLine> lines, double weight, List<Mark> marks) {
        if (lines.isEmpty()) {
            stroke(look, pixels, 0, Palette.MUTED, 1.5, marks);
        }
        double edge = -width(lines, weight) / 2;
        double squeeze = lines.isEmpty()
                ? 0
                : width(lines, weight)
                        / lines.stream().mapToDouble(MapLine::width).sum();
        for (MapLine line : lines) {
            stroke(look, pixels, edge + line.width() * squeeze / 2, line.colour(), line.width() * squeeze, marks);
            edge += line.width() * squeeze;
        }
    }

    /** Many lines are squeezed, so that a bundle never hides its surroundings. */
    static double width(List<MapLine> lines, double weight) {
        double sum = 0;
        for (MapLine line : lines) {
            sum += line.width();
        }
        return Math.max(1.5, Math.min(22, sum)) * weight;
    }

    public static double distance(List<MapPoint> pixels, MapPoint pixel) {
        int piece = nearestPiece(pixels, pixel);
        return pixel.distanceTo(pixels.get(piece), pixels.get(piece + 1));
    }

    /** The index of the point at which the nearest piece starts. */
    public static int nearestPiece(List<MapPoint> points, MapPoint point) {
        return IntStream.range(0, points.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> point.distanceTo(points.get(i), points.get(i + 1))))
                .orElseThrow();
    }

    /** The point of the course that is nearest to the given one. */
    public MapPoint nearest(MapPoint point) {
        int piece = nearestPiece(points, point);
        return point.nearestOn(points.get(piece), points.get(piece + 1));
    }

    /** How much of the course's length lies before the nearest point. */
    public double shareAt(MapPoint point) {
        LineString line = new GeometryFactory()
                .createLineString(points.stream()
                        .map(each -> new Coordinate(each.x(), each.y()))
                        .toArray(Coordinate[]::new));
        return new LengthIndexedLine(line).project(new Coordinate(point.x(), point.y()))
                / Math.max(1e-9, line.getLength());
    }

    /** The middle of the longest piece, and its direction. */
    static List<MapPoint> middle(List<MapPoint> pixels) {
        int longest = IntStream.range(1, pixels.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> pixels.get(i).minus(pixels.get(i - 1)).length()))
                .orElseThrow();
        MapPoint way = pixels.get(longest).minus(pixels.get(longest - 1));
        return List.of(pixels.get(longest).minus(way.times(0.5)), way);
    }
}

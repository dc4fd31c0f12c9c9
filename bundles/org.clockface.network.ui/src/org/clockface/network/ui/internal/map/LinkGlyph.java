package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.editing.Labels;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.text.Texts;
import org.clockface.network.ui.internal.Messages;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;

/**
 * A directed track.
 *
 * @param isLoose whether no corridor stands for it, so that it shows at any zoom
 */
public record LinkGlyph(Link key, List<MapLine> lines, boolean isLoose, Positions positions, Course course)
        implements TrackGlyph {
    private static final double WEIGHT = 0.6;
    private static final double ARROW_PIXELS = 5;

    @Override
    public List<Link> elements() {
        return List.of(key);
    }

    @Override
    public Extent extent() {
        return course.extent();
    }

    @Override
    public boolean isShown(Look look) {
        return isLoose || look.isDetailed();
    }

    @Override
    public List<Link> mainLinks() {
        return List.of(key);
    }

    @Override
    public Place end(boolean isStart) {
        return isStart ? key.getFrom() : key.getTo();
    }

    @Override
    public List<MapPoint> pixels(Look look) {
        double spread = look.isDetailed() ? 1 : 0;
        List<MapPoint> pixels = course.onScreen(
                look,
                positions.offset(key.getFrom()).times(spread),
                positions.offset(key.getTo()).times(spread));
        if (key.getSingleTrackWith() != null && pixels.size() == 2) {
            // Both directions end on the line between the two stations.
            MapPoint start = look.onScreen(course.points().get(0));
            MapPoint way = look.onScreen(course.points().get(course.points().size() - 1))
                    .minus(start);
            pixels.addAll(
                    1, List.of(start.plus(0.2 * way.x(), 0.2 * way.y()), start.plus(0.8 * way.x(), 0.8 * way.y())));
        }
        return pixels;
    }

    @Override
    public void draw(Look look, List<Mark> marks) {
        List<MapPoint> pixels = pixels(look);
        Course.strokeLines(look, pixels, lines, WEIGHT, marks);
        if (key.getSingleTrackWith() != null) {
            drawSingleTrackSign(pixels, Course.width(lines, WEIGHT), marks);
        } else {
            drawArrow(pixels, Palette.INK, marks);
        }
    }

    static void drawArrow(List<MapPoint> pixels, String colour, List<Mark> marks) {
        List<MapPoint> middle = Course.middle(pixels);
        if (middle.get(1).length() > 6 * ARROW_PIXELS
                && Math.abs(middle.get(0).x()) + Math.abs(middle.get(0).y()) < Short.MAX_VALUE) {
            MapPoint way = middle.get(1).unit().times(ARROW_PIXELS);
            MapPoint tip = middle.get(0);
            for (int side = -1; side <= 1; side += 2) {
                MapPoint tail = tip.minus(way).minus(way.right().times(0.8 * side));
                marks.add(new Mark.Segment(tail.x(), tail.y(), tip.x(), tip.y(), colour, 1.2));
            }
        }
    }

    /** One sleeper across the track. */
    static void drawSingleTrackSign(List<MapPoint> pixels, double width, List<Mark> marks) {
        List<MapPoint> middle = Course.middle(pixels);
        MapPoint across = middle.get(1).unit().right().times(width / 2 + 3);
        MapPoint at = middle.get(0);
        marks.add(new Mark.Segment(
                at.x() - across.x(), at.y() - across.y(), at.x() + across.x(), at.y() + across.y(), Palette.INK, 2));
    }

    @Override
    public void drawHalo(Look look, String colour, List<Mark> marks) {
        Course.stroke(look, pixels(look), 0, colour, Course.width(lines, WEIGHT) + 7, marks);
    }

    @Override
    public boolean isAt(Look look, MapPoint pixel) {
        return Course.distance(pixels(look), pixel) <= Course.width(lines, WEIGHT) / 2 + Look.PICK_PIXELS;
    }

    @Override
    public String describe() {
        String length = key.getLength() > 0
                ? Texts.format(Messages.InMetres, Texts.fixed(key.getLength(), 0))
                : Messages.LengthUnknown;
        return Labels.of(key) + "\n" + length + (key.isLengthInferred() ? " " + Messages.InferredNote : "")
                + StationGlyph.describe(lines);
    }
}

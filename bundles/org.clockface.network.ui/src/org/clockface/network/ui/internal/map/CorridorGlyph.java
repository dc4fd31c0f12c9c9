package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.editing.Labels;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Platform;
import org.clockface.network.ui.internal.Messages;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;

/** The track between two stations, with its lines side by side. */
public record CorridorGlyph(StationPair key, List<MapLine> lines, List<Link> links, Course course)
        implements TrackGlyph {
    private static final MapPoint NO_SHIFT = new MapPoint(0, 0);

    @Override
    public List<Link> elements() {
        return links;
    }

    @Override
    public Extent extent() {
        return course.extent();
    }

    @Override
    public boolean isShown(Look look) {
        return !look.isDetailed();
    }

    private boolean isSingleTrack() {
        return links.stream().anyMatch(link -> link.getSingleTrackWith() != null);
    }

    double widestLine() {
        return lines.stream().mapToDouble(MapLine::width).max().orElse(0);
    }

    @Override
    public List<Link> mainLinks() {
        double longest = links.stream().mapToDouble(Link::getLength).max().orElseThrow();
        return links.stream()
                .filter(link -> link.getLength() >= longest / 2
                        || link.getFrom() instanceof Platform && link.getTo() instanceof Platform)
                .toList();
    }

    @Override
    public Place end(boolean isStart) {
        return isStart ? key.one() : key.other();
    }

    @Override
    public List<MapPoint> pixels(Look look) {
        return course.onScreen(look, NO_SHIFT, NO_SHIFT);
    }

    public double width(Look look) {
        return Course.width(lines, look.weight());
    }

    @Override
    public void draw(Look look, List<Mark> marks) {
        List<MapPoint> pixels = pixels(look);
        Course.strokeLines(look, pixels, lines, look.weight(), marks);
        if (isSingleTrack()) {
            LinkGlyph.drawSingleTrackSign(pixels, width(look), marks);
        } else if (lines.isEmpty() && links.size() == 1) {
            LinkGlyph.drawArrow(pixels, Palette.MUTED, marks);
        }
    }

    @Override
    public void drawHalo(Look look, String colour, List<Mark> marks) {
        Course.stroke(look, pixels(look), 0, colour, width(look) + 7, marks);
    }

    @Override
    public boolean isAt(Look look, MapPoint pixel) {
        return Course.distance(pixels(look), pixel) <= width(look) / 2 + Look.PICK_PIXELS;
    }

    @Override
    public String describe() {
        return Labels.of(key.one()) + " – " + Labels.of(key.other()) + StationGlyph.describe(lines)
                + (isSingleTrack() ? "\n" + Messages.SingleTrack : "");
    }
}

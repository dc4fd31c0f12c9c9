package org.clockface.network.ui.internal.map;

import java.util.List;
import java.util.stream.Collectors;
import org.clockface.editing.Labels;
import org.clockface.model.Station;
import org.clockface.model.text.Texts;
import org.clockface.network.ui.internal.Messages;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;

/** A station's mark. Zoomed in, it is a small handle between the platforms. */
public record StationGlyph(Station key, MapPoint position, double fullRadius, double importance, List<MapLine> lines)
        implements Glyph {
    private static final double HANDLE_RADIUS = 2.5;
    private static final double LEAST_RING_RADIUS = 1.6;

    /** Larger rings would join into a chain that hides the lines. */
    private static final double MOST_OF_SPACING = 0.3;

    private static final int MAX_LINES_NAMED = 14;

    @Override
    public List<Station> elements() {
        return List.of(key);
    }

    @Override
    public Extent extent() {
        return new Extent(position.x(), position.y(), position.x(), position.y());
    }

    @Override
    public boolean isShown(Look look) {
        return true;
    }

    public double radius(Look look) {
        return look.isDetailed()
                ? HANDLE_RADIUS
                : Math.min(fullRadius * look.weight(), Math.max(HANDLE_RADIUS, MOST_OF_SPACING * look.spacingPixels()));
    }

    @Override
    public void draw(Look look, List<Mark> marks) {
        MapPoint at = look.onScreen(position);
        double radius = radius(look);
        if (look.isDetailed()) {
            marks.add(new Mark.Dot(at.x(), at.y(), radius, Palette.MUTED, Palette.MUTED));
        } else if (radius >= LEAST_RING_RADIUS || lines.isEmpty()) {
            marks.add(new Mark.Dot(at.x(), at.y(), Math.max(radius, LEAST_RING_RADIUS), Palette.PAPER, Palette.INK));
        }
    }

    @Override
    public void drawHalo(Look look, String colour, List<Mark> marks) {
        MapPoint at = look.onScreen(position);
        marks.add(new Mark.Dot(at.x(), at.y(), radius(look) + 5, colour, colour));
    }

    @Override
    public boolean isAt(Look look, MapPoint pixel) {
        return look.onScreen(position).minus(pixel).length() <= radius(look) + Look.PICK_PIXELS;
    }

    @Override
    public String describe() {
        return Labels.of(key) + describe(lines);
    }

    static String describe(List<MapLine> lines) {
        String names = lines.stream()
                .map(MapLine::label)
                .distinct()
                .limit(MAX_LINES_NAMED)
                .collect(Collectors.joining(", "));
        return lines.isEmpty()
                ? ""
                : "\n"
                        + Texts.format(
                                Messages.LinesNote,
                                Sketch.shorten(names, 160) + (lines.size() > MAX_LINES_NAMED ? ", …" : ""));
    }
}

package org.clockface.report.map;

import java.util.ArrayList;
import java.util.List;
import org.clockface.report.drawing.Mark;

/**
 * Two neighbouring stations and the lines that run between them, side by side from left to right.
 *
 * @param <S> what stands for a station
 */
public record Corridor<S>(S from, S to, List<MapLine> lines) {
    public double width() {
        return lines.stream().mapToDouble(MapLine::width).sum();
    }

    /** One stroke for each line, between the given ends, with widths scaled by the factor. */
    public List<Mark.Segment> strokes(MapPoint start, MapPoint end, double factor) {
        double length = Math.max(1e-9, Math.hypot(end.x() - start.x(), end.y() - start.y()));
        double rightX = (start.y() - end.y()) / length;
        double rightY = (end.x() - start.x()) / length;
        List<Mark.Segment> strokes = new ArrayList<>();
        double edge = -width() / 2;
        for (MapLine line : lines) {
            double shift = (edge + line.width() / 2) * factor;
            strokes.add(new Mark.Segment(
                    start.x() + rightX * shift,
                    start.y() + rightY * shift,
                    end.x() + rightX * shift,
                    end.y() + rightY * shift,
                    line.colour(),
                    line.width() * factor));
            edge += line.width();
        }
        return strokes;
    }
}

package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.widgets.Theme;

/** The marks that tools draw while they work. */
public final class Feedback {
    private Feedback() {}

    public static Mark line(MapPoint from, MapPoint to) {
        return new Mark.Segment(from.x(), from.y(), to.x(), to.y(), Palette.MUTED, 1.5);
    }

    /** A list that may be added to. */
    public static List<Mark> path(List<MapPoint> pixels) {
        return IntStream.range(1, pixels.size())
                .mapToObj(i -> line(pixels.get(i - 1), pixels.get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static Mark ring(MapPoint at) {
        return new Mark.Dot(at.x(), at.y(), 5, Theme.SELECTED, Palette.INK);
    }

    public static List<Mark> frame(MapPoint corner, MapPoint opposite) {
        MapPoint second = new MapPoint(corner.x(), opposite.y());
        MapPoint fourth = new MapPoint(opposite.x(), corner.y());
        return List.of(line(corner, second), line(second, opposite), line(opposite, fourth), line(fourth, corner));
    }
}

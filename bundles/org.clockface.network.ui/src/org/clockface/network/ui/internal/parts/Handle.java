package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.clockface.model.Platform;
import org.clockface.network.ui.internal.map.LinkGlyph;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.widgets.Theme;

/**
 * A grip on the selected track.
 *
 * @param index for a bend, its place among the course's points; for a new one, the place that it would get
 */
public record Handle(Kind kind, int index, MapPoint pixel) {
    private static final double END_INSET_PIXELS = 18;
    private static final double LEAST_PIECE_PIXELS = 60;
    private static final double LEAST_GAP_PIXELS = 14;
    private static final double REACH_PIXELS = 6;

    /** What dragging it does. */
    public enum Kind {
        START,
        END,
        BEND,
        NEW_BEND
    }

    /** Ends that lead over switches are reconnected link by link, zoomed in. */
    static List<Handle> of(TrackGlyph track, Look look) {
        List<MapPoint> points =
                track.course().points().stream().map(look::onScreen).toList();
        List<MapPoint> drawn = track.pixels(look);
        List<Handle> handles = new ArrayList<>();
        MapPoint last = points.get(0);
        for (int i = 1; i < points.size(); i++) {
            MapPoint way = points.get(i).minus(points.get(i - 1));
            if (way.length() >= LEAST_PIECE_PIXELS) {
                handles.add(new Handle(Kind.NEW_BEND, i, points.get(i).minus(way.times(0.5))));
            }
            if (i < points.size() - 1 && points.get(i).minus(last).length() >= LEAST_GAP_PIXELS) {
                last = points.get(i);
                handles.add(new Handle(Kind.BEND, i, last));
            }
        }
        boolean isDirect = track instanceof LinkGlyph
                || track.mainLinks().stream()
                        .allMatch(link -> link.getFrom() instanceof Platform && link.getTo() instanceof Platform);
        if (isDirect && drawn.get(0).minus(drawn.get(drawn.size() - 1)).length() >= 3 * END_INSET_PIXELS) {
            handles.add(new Handle(Kind.START, 0, inset(drawn.get(0), drawn.get(1))));
            handles.add(new Handle(Kind.END, 0, inset(drawn.get(drawn.size() - 1), drawn.get(drawn.size() - 2))));
        }
        return handles;
    }

    private static MapPoint inset(MapPoint end, MapPoint next) {
        return end.minus(end.minus(next).unit().times(END_INSET_PIXELS));
    }

    boolean isAt(MapPoint at) {
        return pixel.minus(at).length() <= REACH_PIXELS;
    }

    void draw(List<Mark> marks) {
        if (kind == Kind.START || kind == Kind.END) {
            marks.add(new Mark.Box(pixel.x() - 4.5, pixel.y() - 4.5, 9, 9, Palette.INK));
            marks.add(new Mark.Box(pixel.x() - 3, pixel.y() - 3, 6, 6, Theme.SELECTED));
        } else {
            marks.add(new Mark.Dot(
                    pixel.x(),
                    pixel.y(),
                    kind == Kind.BEND ? 4 : 3,
                    kind == Kind.BEND ? Theme.SELECTED : Palette.PAPER,
                    Palette.INK));
        }
    }
}

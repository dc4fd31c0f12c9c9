package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.editing.Labels;
import org.clockface.model.Depot;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.Switch;
import org.clockface.network.ui.internal.Messages;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;

/**
 * A platform (a ring), a switch (a diamond), a crossing (an X) or a depot (a square). What is inferred is hollow or grey.
 *
 * @param isLoose whether no line uses it, so that it shows at any zoom
 */
public record PointGlyph(Point key, Positions positions, boolean isLoose) implements Glyph {
    private static final double RADIUS = 4.5;

    /** A thin line ties a platform to its station, up to this distance. */
    private static final double MAX_TIE_PIXELS = 2000;

    @Override
    public List<Point> elements() {
        return List.of(key);
    }

    @Override
    public Extent extent() {
        MapPoint at = positions.at(key);
        return new Extent(at.x(), at.y(), at.x(), at.y());
    }

    @Override
    public boolean isShown(Look look) {
        return isLoose || look.isDetailed();
    }

    public MapPoint pixel(Look look) {
        return look.onScreen(positions.at(key)).minus(positions.offset(key).times(look.isDetailed() ? -1 : 0));
    }

    @Override
    public void draw(Look look, List<Mark> marks) {
        MapPoint at = pixel(look);
        double x = at.x();
        double y = at.y();
        String ink = key.isInferred() ? Palette.MUTED : Palette.INK;
        if (key instanceof Platform platform) {
            MapPoint station = look.onScreen(positions.at(platform.getStation()));
            if (station.minus(at).length() < MAX_TIE_PIXELS) {
                marks.add(new Mark.Segment(x, y, station.x(), station.y(), Palette.GRID, 1));
            }
            marks.add(new Mark.Dot(x, y, RADIUS, Palette.PAPER, ink));
            if (platform.getCapacity() > 1) {
                marks.add(new Mark.Dot(x, y, 1.5, ink, ink));
            }
        } else if (key instanceof Depot) {
            marks.add(new Mark.Box(x - RADIUS - 1, y - RADIUS - 1, 2 * RADIUS + 2, 2 * RADIUS + 2, ink));
            marks.add(new Mark.Box(x - 2, y - 1, 4, RADIUS + 2, Palette.PAPER));
        } else if (((Switch) key).isCrossing()) {
            marks.add(new Mark.Segment(x - 3, y - 3, x + 3, y + 3, ink, key.isInferred() ? 1.2 : 2.4));
            marks.add(new Mark.Segment(x - 3, y + 3, x + 3, y - 3, ink, key.isInferred() ? 1.2 : 2.4));
        } else {
            marks.add(new Mark.Dot(
                    x, y, 2.6, key.isInferred() ? Palette.PAPER : ink, key.isInferred() ? Palette.PAPER : ink));
            for (int corner = 0; corner < 4; corner++) {
                double angle = corner * Math.PI / 2;
                marks.add(new Mark.Segment(
                        x + RADIUS * Math.cos(angle),
                        y + RADIUS * Math.sin(angle),
                        x - RADIUS * Math.sin(angle),
                        y + RADIUS * Math.cos(angle),
                        ink,
                        1.3));
            }
        }
    }

    @Override
    public void drawHalo(Look look, String colour, List<Mark> marks) {
        marks.add(new Mark.Dot(pixel(look).x(), pixel(look).y(), RADIUS + 4, colour, colour));
    }

    @Override
    public boolean isAt(Look look, MapPoint pixel) {
        return pixel(look).minus(pixel).length() <= RADIUS + 1;
    }

    @Override
    public String describe() {
        return Labels.of(key) + (key.isInferred() ? " " + Messages.InferredNote : "");
    }
}

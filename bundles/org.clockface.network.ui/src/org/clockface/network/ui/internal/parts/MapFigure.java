package org.clockface.network.ui.internal.parts;

import java.util.Comparator;
import java.util.List;
import org.clockface.network.ui.internal.map.Course;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.PointGlyph;
import org.clockface.network.ui.internal.map.StationGlyph;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;

/** The whole map. It paints all glyphs in one pass, which is many times faster than a figure at a time. */
final class MapFigure extends Figure {
    private static final double PICK_REACH_PIXELS = 40;

    private final NetworkViewer viewer;

    MapFigure(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void paint(Graphics graphics) {
        viewer.painted().paint(graphics);
    }

    /** Places come before tracks, and of several places the nearest. */
    @Override
    protected IFigure findDescendantAtExcluding(int x, int y, TreeSearch search) {
        Look look = viewer.look();
        MapPoint pixel = new MapPoint(x, y);
        Extent near = Extent.of(List.of(
                look.camera().toMap(x - PICK_REACH_PIXELS, y - PICK_REACH_PIXELS),
                look.camera().toMap(x + PICK_REACH_PIXELS, y + PICK_REACH_PIXELS)));
        if (viewer.handleAt(pixel).isPresent()) {
            return viewer.selectedTrack()
                    .flatMap(track -> viewer.part(track.key()))
                    .orElseThrow()
                    .getFigure();
        }
        return viewer.scene()
                .glyphsIn(near)
                .filter(glyph -> glyph.isShown(look) && glyph.isAt(look, pixel))
                .sorted(Comparator.comparingDouble(glyph -> distance(glyph, look, pixel)))
                .flatMap(glyph -> viewer.part(glyph.key()).stream())
                .map(GlyphPart::getFigure)
                .filter(figure -> !search.prune(figure) && search.accept(figure))
                .findFirst()
                .orElse(null);
    }

    private static double distance(Glyph glyph, Look look, MapPoint pixel) {
        if (glyph instanceof StationGlyph station) {
            return look.onScreen(station.position()).minus(pixel).length();
        }
        if (glyph instanceof PointGlyph point) {
            return point.pixel(look).minus(pixel).length();
        }
        return PICK_REACH_PIXELS + Course.distance(((TrackGlyph) glyph).pixels(look), pixel);
    }

    @Override
    protected IFigure findMouseEventTargetInDescendantsAt(int x, int y) {
        return null;
    }
}

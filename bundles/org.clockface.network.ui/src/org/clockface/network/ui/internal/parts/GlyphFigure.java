package org.clockface.network.ui.internal.parts;

import java.util.stream.Collectors;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.OverlayMarks;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Rectangle;

/** A glyph among Draw2d's figures. Its bounds follow the camera, and {@link MapFigure} paints it. */
final class GlyphFigure extends Figure {
    private static final int RIM_PIXELS = 6;

    private final NetworkViewer viewer;
    private Glyph glyph;

    GlyphFigure(NetworkViewer viewer, Glyph glyph) {
        this.viewer = viewer;
        this.glyph = glyph;
    }

    Glyph glyph() {
        return glyph;
    }

    void setGlyph(Glyph current) {
        glyph = current;
    }

    @Override
    public Rectangle getBounds() {
        Extent extent = glyph.extent();
        MapPoint corner = viewer.camera().toScreen(new MapPoint(extent.left(), extent.top()));
        double scale = viewer.camera().scale();
        return new Rectangle((int) corner.x(), (int) corner.y(), (int) (extent.width() * scale), (int)
                        (extent.height() * scale))
                .expand(RIM_PIXELS, RIM_PIXELS);
    }

    @Override
    public boolean isVisible() {
        return glyph.isShown(viewer.look());
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return glyph.isAt(viewer.look(), new MapPoint(x, y));
    }

    @Override
    public IFigure getToolTip() {
        Label label = new Label(glyph.describe()
                + new OverlayMarks(viewer.overlay())
                        .value(glyph)
                        .map(value -> "\n" + value.text())
                        .orElse("")
                + viewer.faults().at(glyph).stream()
                        .limit(3)
                        .map(fault -> "\n⚠ " + fault.message())
                        .collect(Collectors.joining()));
        label.setBorder(new MarginBorder(4));
        return label;
    }

    @Override
    public void repaint(int x, int y, int width, int height) {
        // The map is repainted as a whole.
    }

    @Override
    public void erase() {
        // The map is repainted as a whole.
    }
}

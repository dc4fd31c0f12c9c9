package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.clockface.network.ui.internal.map.Camera;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.Lettering;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.OverlayMarks;
import org.clockface.network.ui.internal.map.VehicleMarks;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.widgets.Theme;

/** What the window shows of the scene, and the marks that draw it. */
final class MapView {
    private static final double MARGIN_PIXELS = 55;
    private static final double LEAST_GRID_PIXELS = 14;
    private static final double HINT_SIZE = 12;

    private final NetworkViewer viewer;
    private final Camera camera;
    private final Look look;
    private final List<Glyph> shown;
    private final List<Mark> marks = new ArrayList<>();

    MapView(NetworkViewer viewer) {
        this.viewer = viewer;
        camera = viewer.camera();
        look = viewer.look();
        Extent window = camera.visible(MARGIN_PIXELS);
        shown = viewer.scene()
                .glyphsIn(window)
                .filter(glyph -> glyph.isShown(look))
                .toList();
    }

    /** The map alone, for a file. */
    List<Mark> plain() {
        marks.add(new Mark.Box(0, 0, camera.width(), camera.height(), Palette.PAPER));
        marks.addAll(viewer.background().marks());
        drawNetwork(Set.of());
        return marks;
    }

    /** With the grid, the selection, faults and handles. */
    List<Mark> working(SelectionLink selection) {
        drawGrid();
        shown.stream().filter(selection::isLit).forEach(glyph -> glyph.drawHalo(look, Theme.SELECTED, marks));
        drawNetwork(selection.lit());
        if (viewer.overlay().isEmpty()) {
            viewer.faults().draw(shown, look, marks);
        }
        viewer.handles().forEach(handle -> handle.draw(marks));
        return marks;
    }

    private void drawNetwork(Set<?> preferred) {
        OverlayMarks overlay = new OverlayMarks(viewer.overlay());
        shown.forEach(glyph -> overlay.draw(glyph, look, marks));
        marks.addAll(Lettering.of(viewer.scene(), look, shown, preferred, viewer.overlay(), viewer.painter()));
        VehicleMarks.draw(viewer.vehicles(), viewer.scene(), look, marks);
        marks.addAll(viewer.background().credit());
    }

    private void drawGrid() {
        double step = NetworkViewer.GRID * camera.scale();
        MapPoint origin = camera.toScreen(new MapPoint(0, 0));
        for (double x = origin.x() % step;
                viewer.snaps() && step >= LEAST_GRID_PIXELS && x < camera.width();
                x += step) {
            for (double y = origin.y() % step; y < camera.height(); y += step) {
                marks.add(new Mark.Box(Math.round(x) - 1, Math.round(y) - 1, 2, 2, Palette.GRID));
            }
        }
    }

    /** A line of advice along the bottom. */
    static List<Mark> hint(String text, NetworkViewer viewer) {
        double width = viewer.painter().textSize(text, HINT_SIZE).width + 16;
        double y = viewer.camera().height() - 50;
        double x = Math.max(0, (viewer.camera().width() - width) / 2);
        return text.isEmpty()
                ? List.of()
                : List.of(
                        new Mark.Box(x, y, width, 24, Palette.GRID),
                        new Mark.Caption(x + 8, y + 12, text, Mark.Anchor.START, HINT_SIZE, Palette.INK));
    }
}

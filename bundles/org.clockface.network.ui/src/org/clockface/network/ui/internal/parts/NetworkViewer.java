package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.network.ui.internal.map.Camera;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.Lettering;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.MapKind;
import org.clockface.network.ui.internal.map.Positions;
import org.clockface.network.ui.internal.map.Scene;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.MarkPainter;
import org.clockface.ui.widgets.Theme;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** GEF's viewer on a plan's network, with a camera in place of scroll bars. */
public final class NetworkViewer extends GraphicalViewerImpl {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double CLOSEST_FIT_PIXELS = 110;
    private static final double SCHEMATIC_GRID = Positions.USUAL_SPACING / 4;

    private final PlanSession session;
    private final Camera camera = new Camera();
    private final SelectionLink selection;
    private MapKind kind;
    private Scene scene;
    private MarkPainter painter;
    private List<Mark> feedback = List.of();

    /** The map follows the window's size until the user moves it. */
    private boolean isFitted = true;

    public NetworkViewer(Composite parent, PlanSession session) {
        this.session = session;
        kind = MapKind.of(session.plan());
        scene = new Scene(session.plan(), kind, line -> true);
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        painter = new MarkPainter(canvas, Theme.of(canvas));
        setControl(canvas);
        setContents(new NetworkPart(this));
        selection = new SelectionLink(this);
        canvas.addListener(SWT.Resize, event -> {
            camera.resize(canvas.getClientArea().width, canvas.getClientArea().height);
            if (isFitted) {
                fit();
            }
        });
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(Math.pow(ZOOM_PER_NOTCH, Integer.signum(event.count)), event.x, event.y));
    }

    public PlanSession session() {
        return session;
    }

    public Camera camera() {
        return camera;
    }

    public Scene scene() {
        return scene;
    }

    public Look look() {
        return new Look(camera, scene.spacing() * camera.scale());
    }

    MarkPainter painter() {
        return painter;
    }

    public Optional<GlyphPart> part(Object key) {
        return Optional.ofNullable(getEditPartRegistry().get(key) instanceof GlyphPart part ? part : null);
    }

    public void changed(PlanSession.Change change) {
        if (change == PlanSession.Change.PLAN) {
            isFitted = false;
            scene = new Scene(session.plan(), kind, line -> true);
            selection.silently(getContents()::refresh);
        }
        if (change == PlanSession.Change.PLAN || change == PlanSession.Change.SELECTION) {
            selection.showSessionSelection();
            redraw();
        }
    }

    /** What the window shows. */
    public Drawing picture() {
        Look look = look();
        Extent window = camera.visible(CLOSEST_FIT_PIXELS / 2);
        List<Glyph> shown = scene.glyphs().values().stream()
                .filter(glyph -> glyph.extent().touches(window) && glyph.isShown(look))
                .toList();
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Box(0, 0, camera.width(), camera.height(), Palette.PAPER)));
        shown.stream().filter(selection::isLit).forEach(glyph -> glyph.drawHalo(look, Look.SELECTED, marks));
        shown.forEach(glyph -> glyph.draw(look, marks));
        marks.addAll(Lettering.of(scene, look, shown, selection.lit(), painter));
        marks.addAll(feedback);
        return new Drawing(camera.width(), camera.height(), marks);
    }

    public void showFeedback(List<Mark> marks) {
        if (!marks.equals(feedback)) {
            feedback = marks;
            redraw();
        }
    }

    /** The nearest point of the grid, which only the schematic has. */
    public MapPoint snap(MapPoint point) {
        return kind.isSchematic()
                ? new MapPoint(
                        Math.round(point.x() / SCHEMATIC_GRID) * SCHEMATIC_GRID,
                        Math.round(point.y() / SCHEMATIC_GRID) * SCHEMATIC_GRID)
                : point;
    }

    public void fit() {
        camera.fit(scene.extent(), CLOSEST_FIT_PIXELS / scene.spacing());
        isFitted = true;
        redraw();
    }

    public void zoom(double factor, double x, double y) {
        camera.zoom(factor, x, y);
        isFitted = false;
        redraw();
    }

    public void pan(double right, double down) {
        camera.pan(right, down);
        isFitted = false;
        redraw();
    }

    private void redraw() {
        if (getControl() != null && !getControl().isDisposed()) {
            getControl().redraw();
        }
    }

    @Override
    public void reveal(EditPart part) {
        // GEF reveals whatever is clicked, and the map must not move under the pointer.
    }
}

package org.clockface.network.ui.internal.parts;

import java.util.List;
import java.util.Optional;
import org.clockface.network.ui.internal.map.Camera;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/**
 * The last picture of the map. Only the part that an edit changes is drawn anew. While a map that is slow to draw is panned, the picture is
 * moved, and is drawn anew at each pause and a few times a second.
 */
final class PaintedMap {
    private static final long SLOW_MILLIS = 20;
    private static final int PAUSE_MILLIS = 120;

    /** Of the time while panning, drawing may take one part in so many. */
    private static final int DRAWING_SHARE = 6;

    /** What decides the picture, beside the marks. */
    private record View(double scale, MapPoint origin, double width, double height, Object background) {}

    private final NetworkViewer viewer;
    private final Runnable settle;
    private Image image;
    private View view;
    private List<Mark> shown = List.of();

    private long drawnAt;
    private long millis;
    private boolean hasOnlyMoved;

    PaintedMap(NetworkViewer viewer) {
        this.viewer = viewer;
        Control canvas = viewer.getControl();
        settle = () -> {
            hasOnlyMoved = false;
            if (!canvas.isDisposed()) {
                canvas.redraw();
            }
        };
        canvas.addListener(SWT.Dispose, event -> Optional.ofNullable(image).ifPresent(Image::dispose));
    }

    /** Says whether the next picture differs by a pan alone. */
    void changed(boolean isPan) {
        hasOnlyMoved = isPan;
    }

    void paint(Graphics graphics) {
        Camera camera = viewer.camera();
        MapPoint now = camera.toScreen(new MapPoint(0, 0));
        if (hasOnlyMoved
                && image != null
                && millis > SLOW_MILLIS
                && System.currentTimeMillis() - drawnAt < DRAWING_SHARE * millis
                && view.scale() == camera.scale()) {
            viewer.background().paint(graphics);
            graphics.drawImage(image, (int) Math.round(now.x() - view.origin().x()), (int)
                    Math.round(now.y() - view.origin().y()));
            viewer.getControl().getDisplay().timerExec(PAUSE_MILLIS, settle);
            return;
        }

        long started = System.currentTimeMillis();
        List<Mark> marks = viewer.workingMarks();
        View next = new View(
                camera.scale(),
                now,
                camera.width(),
                camera.height(),
                viewer.background().state());
        if (!next.equals(view) || !marks.equals(shown)) {
            Optional<Damage> damage =
                    next.equals(view) ? Damage.between(shown, marks, viewer.painter()) : Optional.empty();
            draw(marks, damage, view == null || view.width() != next.width() || view.height() != next.height());
            view = next;
            shown = marks;
            drawnAt = System.currentTimeMillis();
            millis = damage.isPresent() ? millis : drawnAt - started;
        }
        graphics.drawImage(image, 0, 0);
    }

    private void draw(List<Mark> marks, Optional<Damage> damage, boolean isResized) {
        if (isResized) {
            Optional.ofNullable(image).ifPresent(Image::dispose);
            image = new Image(
                    viewer.getControl().getDisplay(), (int) viewer.camera().width(), (int)
                            viewer.camera().height());
        }
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        damage.ifPresent(part -> graphics.clipRect(
                part.area(viewer.camera().width(), viewer.camera().height())));
        viewer.background().paint(graphics);
        viewer.painter()
                .paintFigure(graphics, damage.map(part -> part.touching(marks)).orElse(marks), 1);
        graphics.dispose();
        gc.dispose();
    }
}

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
 * The last picture of the map. It is shown again where nothing has changed. While a map that is slow to draw is panned, the picture is
 * moved, and is drawn anew at each pause and a few times a second.
 */
final class PaintedMap {
    private static final long SLOW_MILLIS = 20;
    private static final int PAUSE_MILLIS = 120;

    /** Of the time while panning, drawing may take one part in so many. */
    private static final int DRAWING_SHARE = 6;

    private final NetworkViewer viewer;
    private final Runnable settle;
    private Image image;
    private List<Object> shown = List.of();
    private MapPoint origin;
    private long drawnAt;
    private long millis;
    private boolean hasOnlyMoved;
    private boolean isBehind;
    private boolean isSame;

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
        isBehind = true;
    }

    /** Repaints after an edit that the map does not show. */
    void showAgain() {
        isSame = true;
        viewer.getControl().redraw();
    }

    void paint(Graphics graphics) {
        boolean isUpToDate = isSame && !isBehind && image != null;
        isSame = false;
        if (isUpToDate) {
            graphics.drawImage(image, 0, 0);
            return;
        }
        Camera camera = viewer.camera();
        MapPoint now = camera.toScreen(new MapPoint(0, 0));
        if (hasOnlyMoved
                && image != null
                && millis > SLOW_MILLIS
                && System.currentTimeMillis() - drawnAt < DRAWING_SHARE * millis
                && shown.get(0).equals(camera.scale())) {
            viewer.background().paint(graphics);
            graphics.drawImage(image, (int) Math.round(now.x() - origin.x()), (int) Math.round(now.y() - origin.y()));
            viewer.getControl().getDisplay().timerExec(PAUSE_MILLIS, settle);
            return;
        }
        isBehind = false;
        long started = System.currentTimeMillis();
        List<Mark> marks = viewer.workingMarks();
        List<Object> next = List.of(
                camera.scale(),
                now,
                camera.width(),
                camera.height(),
                viewer.background().state(),
                marks);
        if (!next.equals(shown)) {
            draw(marks, image == null || !next.subList(2, 4).equals(shown.subList(2, 4)));
            shown = next;
            origin = now;
            drawnAt = System.currentTimeMillis();
            millis = drawnAt - started;
        }
        graphics.drawImage(image, 0, 0);
    }

    private void draw(List<Mark> marks, boolean isResized) {
        if (isResized) {
            Optional.ofNullable(image).ifPresent(Image::dispose);
            image = new Image(
                    viewer.getControl().getDisplay(), (int) viewer.camera().width(), (int)
                            viewer.camera().height());
        }
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        viewer.background().paint(graphics);
        viewer.painter().paintFigure(graphics, marks, 1);
        graphics.dispose();
        gc.dispose();
    }
}

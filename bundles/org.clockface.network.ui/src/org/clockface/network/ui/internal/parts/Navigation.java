package org.clockface.network.ui.internal.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** Moves about the map whatever tool is active: the wheel zooms, and the middle button and the arrow keys pan. */
final class Navigation {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final int PIXELS_PER_KEY = 60;
    private static final int MIDDLE_BUTTON = 2;

    private Navigation() {}

    static void install(NetworkViewer viewer) {
        Control canvas = viewer.getControl();
        int[] last = new int[2];
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> viewer.zoom(Math.pow(ZOOM_PER_NOTCH, Integer.signum(event.count)), event.x, event.y));
        Listener drag = event -> {
            if (event.button != MIDDLE_BUTTON && (event.stateMask & SWT.BUTTON2) != 0) {
                viewer.pan(event.x - last[0], event.y - last[1]);
            }
            last[0] = event.x;
            last[1] = event.y;
        };
        canvas.addListener(SWT.MouseDown, drag);
        canvas.addListener(SWT.MouseMove, drag);
        canvas.addListener(SWT.KeyDown, event -> {
            int right = event.keyCode == SWT.ARROW_LEFT ? 1 : event.keyCode == SWT.ARROW_RIGHT ? -1 : 0;
            int down = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
            if (right != 0 || down != 0) {
                viewer.pan(PIXELS_PER_KEY * right, PIXELS_PER_KEY * down);
            }
        });
    }
}

package org.clockface.network.ui.internal.tools;

import java.util.List;
import org.clockface.network.ui.internal.parts.BackgroundTracker;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.SelectionTool;

/** Frames places once, and returns to selecting. */
final class MarqueeTool extends SelectionTool {
    private final NetworkViewer viewer;

    MarqueeTool(NetworkViewer viewer) {
        this.viewer = viewer;
        setDefaultCursor(Cursors.CROSS);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG)) {
            viewer.session().select(List.of());
            setDragTracker(new BackgroundTracker(viewer, true));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        super.handleButtonUp(button);
        getDomain().loadDefaultTool();
        return true;
    }
}

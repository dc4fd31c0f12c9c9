package org.clockface.network.ui.internal.parts;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;

/** A drag with the left button, whose feedback goes when it ends. */
abstract class MapTracker extends AbstractTool implements DragTracker {
    final NetworkViewer viewer;

    MapTracker(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        return stateTransition(STATE_INITIAL, button == 1 ? STATE_DRAG : STATE_INVALID);
    }

    @Override
    protected boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    public void deactivate() {
        viewer.showFeedback(List.of());
        super.deactivate();
    }
}

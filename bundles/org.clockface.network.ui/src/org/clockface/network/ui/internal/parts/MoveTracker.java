package org.clockface.network.ui.internal.parts;

import java.util.Map;
import org.clockface.model.Place;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;

/** Selects a place on a click, and moves all selected places on a drag. */
final class MoveTracker extends SelectEditPartTracker {
    /** In a move request's extended data: the shift in map units, after snapping. */
    static final String MAP_SHIFT = "mapShift";

    private final ChangeBoundsRequest request = new ChangeBoundsRequest(REQ_MOVE_CHILDREN);
    private final EditPart network;
    private final NetworkViewer viewer;

    MoveTracker(GlyphPart part) {
        super(part);
        network = part.getParent();
        viewer = (NetworkViewer) part.getViewer();
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Dimension delta = getDragMoveDelta();
            MapPoint start =
                    viewer.scene().positions().at((Place) getSourceEditPart().getModel());
            MapPoint target = start.plus(
                    delta.width / viewer.camera().scale(),
                    delta.height / viewer.camera().scale());
            request.setEditParts(getOperationSet());
            request.setExtendedData(
                    Map.of(MAP_SHIFT, (getCurrentInput().isAltKeyDown() ? target : viewer.snap(target)).minus(start)));
            network.showSourceFeedback(request);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            network.eraseSourceFeedback(request);
            setCurrentCommand(request.getEditParts() == null ? null : network.getCommand(request));
            executeCurrentCommand();
            return true;
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected boolean handleInvalidInput() {
        network.eraseSourceFeedback(request);
        return super.handleInvalidInput();
    }

    @Override
    public void deactivate() {
        network.eraseSourceFeedback(request);
        super.deactivate();
    }
}

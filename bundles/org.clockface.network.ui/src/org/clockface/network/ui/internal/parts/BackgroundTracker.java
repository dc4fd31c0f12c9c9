package org.clockface.network.ui.internal.parts;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.model.Place;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;

/** On the empty map, a click clears the selection and a drag pans. With Shift or Ctrl, a drag adds what it frames to the selection. */
public final class BackgroundTracker extends MapTracker {
    private final boolean isMarquee;
    private Dimension panned = new Dimension();

    public BackgroundTracker(NetworkViewer viewer, boolean isMarquee) {
        super(viewer);
        this.isMarquee = isMarquee;
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS) && isMarquee) {
            viewer.showFeedback(Feedback.frame(
                    new MapPoint(getStartLocation().x, getStartLocation().y),
                    new MapPoint(getLocation().x, getLocation().y)));
        } else if (isInState(STATE_DRAG_IN_PROGRESS)) {
            Dimension delta = getDragMoveDelta();
            viewer.pan(delta.width - panned.width, delta.height - panned.height);
            panned = delta;
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG) && !isMarquee) {
            viewer.session().select(List.of());
        } else if (isInState(STATE_DRAG_IN_PROGRESS) && isMarquee) {
            Extent frame = Extent.of(List.of(
                    viewer.camera().toMap(getStartLocation().x, getStartLocation().y),
                    viewer.camera().toMap(getLocation().x, getLocation().y)));
            Stream<? extends EObject> framed = viewer.scene().glyphs().values().stream()
                    .filter(glyph -> glyph.isShown(viewer.look()) && frame.contains(glyph.extent()))
                    .flatMap(glyph -> glyph.elements().stream())
                    .filter(Place.class::isInstance);
            viewer.session()
                    .select(Stream.concat(viewer.session().selection().stream(), framed)
                            .toList());
        }
        setState(STATE_TERMINAL);
        return true;
    }
}

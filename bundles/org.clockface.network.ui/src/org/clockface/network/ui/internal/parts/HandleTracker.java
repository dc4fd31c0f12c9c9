package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;

/** Drags a bend or an end of the selected track. A double click removes a bend. */
final class HandleTracker extends MapTracker {
    private final TrackGlyph track;
    private final Handle handle;

    HandleTracker(NetworkViewer viewer, TrackGlyph track, Handle handle) {
        super(viewer);
        this.track = track;
        this.handle = handle;
    }

    @Override
    protected String getCommandName() {
        return REQ_MOVE_BENDPOINT;
    }

    private boolean isEnd() {
        return handle.kind() == Handle.Kind.START || handle.kind() == Handle.Kind.END;
    }

    private MapPoint pointer() {
        return new MapPoint(getLocation().x, getLocation().y);
    }

    private List<MapPoint> course() {
        List<MapPoint> points = new ArrayList<>(track.course().points());
        MapPoint at = viewer.camera().toMap(pointer().x(), pointer().y());
        switch (handle.kind()) {
            case START -> points.set(0, at);
            case END -> points.set(points.size() - 1, at);
            case BEND -> points.set(handle.index(), viewer.snap(at));
            default -> points.add(handle.index(), viewer.snap(at));
        }
        return points;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            List<Mark> marks = Feedback.path(
                    course().stream().map(viewer.camera()::toScreen).toList());
            viewer.placeAt(pointer())
                    .filter(place -> isEnd())
                    .ifPresent(place -> marks.add(Feedback.ring(viewer.pixel(place))));
            viewer.showFeedback(marks);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        boolean isDragged = isInState(STATE_DRAG_IN_PROGRESS);
        setState(STATE_TERMINAL);
        viewer.showFeedback(List.of());
        if (isDragged && isEnd()) {
            viewer.placeAt(pointer()).ifPresent(place -> new MapEdits(viewer)
                    .reconnect(track, handle.kind() == Handle.Kind.START, place));
        } else if (isDragged) {
            new MapEdits(viewer).setCourse(track, course());
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (handle.kind() == Handle.Kind.BEND) {
            setState(STATE_TERMINAL);
            new MapEdits(viewer).removeBend(track, handle.index());
        }
        return true;
    }
}

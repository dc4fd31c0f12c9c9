package org.clockface.network.ui.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.editing.network.LinkEdits;
import org.clockface.model.Place;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.parts.Feedback;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;

/** Links two places, by a click on each or a drag from one to the other. */
final class LinkTool extends MapTool {
    private final LinkEdits.Kind kind;
    private Place from;

    LinkTool(NetworkViewer viewer, LinkEdits.Kind kind) {
        super(viewer);
        this.kind = kind;
    }

    @Override
    String hint() {
        return Messages.LinkHint;
    }

    @Override
    void click(MapPoint pixel) {
        Place start = start().orElse(null);
        Place place = viewer.placeAt(pixel).orElse(null);
        from = start == null ? place : null;
        if (start != null && place != null && place != start) {
            session.tryBuild(Messages.AddLink, builder -> new LinkEdits(builder).connect(start, place, kind));
        }
    }

    /** An undo may have taken it away. */
    private Optional<Place> start() {
        return Optional.ofNullable(from).filter(session::holds);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1
                && from != null
                && viewer.placeAt(pointer()).filter(place -> place != from).isPresent()) {
            click(pointer());
        }
        return handleMove();
    }

    @Override
    List<Mark> feedback(MapPoint pixel) {
        Optional<MapPoint> target = viewer.placeAt(pixel).map(viewer::pixel);
        List<Mark> marks = new ArrayList<>();
        start().map(viewer::pixel)
                .ifPresent(start ->
                        marks.addAll(List.of(Feedback.line(start, target.orElse(pixel)), Feedback.ring(start))));
        target.map(Feedback::ring).ifPresent(marks::add);
        return marks;
    }
}

package org.clockface.network.ui.internal.tools;

import java.util.List;
import java.util.Optional;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.network.ui.internal.parts.MapEdits;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;

/** A tool that works by clicks on the map, and says there how. Esc returns to selecting. */
abstract class MapTool extends AbstractTool {
    final NetworkViewer viewer;
    final PlanSession session;
    final MapEdits edits;
    private final Runnable follow = this::preview;
    private MapPoint pointer;

    MapTool(NetworkViewer viewer) {
        this.viewer = viewer;
        session = viewer.session();
        edits = new MapEdits(viewer);
        setDefaultCursor(Cursors.CROSS);
        setUnloadWhenFinished(false);
    }

    abstract String hint();

    abstract void click(MapPoint pixel);

    /** What a click would do. */
    abstract List<Mark> feedback(MapPoint pixel);

    @Override
    protected String getCommandName() {
        return REQ_CREATE;
    }

    @Override
    public void activate() {
        super.activate();
        viewer.showHint(hint());
        viewer.watchers().add(follow);
    }

    @Override
    public void deactivate() {
        viewer.watchers().remove(follow);
        viewer.showHint("");
        viewer.showFeedback(List.of());
        super.deactivate();
    }

    MapPoint pointer() {
        return new MapPoint(getLocation().x, getLocation().y);
    }

    /** The point of the map under the pixel, on the grid where that is on. */
    MapPoint onMap(MapPoint pixel) {
        return viewer.snap(viewer.camera().toMap(pixel.x(), pixel.y()));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            NameEditor.close(viewer);
            click(pointer());
        }
        return handleMove();
    }

    @Override
    protected boolean handleMove() {
        pointer = pointer();
        preview();
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleViewerExited() {
        pointer = null;
        preview();
        return true;
    }

    void preview() {
        viewer.showFeedback(pointer == null ? List.of() : feedback(pointer));
    }

    /** The track under the pixel, where no place is. */
    Optional<TrackGlyph> trackAt(MapPoint pixel) {
        return viewer.glyphAt(pixel).filter(TrackGlyph.class::isInstance).map(TrackGlyph.class::cast);
    }
}

package org.clockface.network.ui.internal.parts;

import java.util.Optional;
import org.clockface.model.Place;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.map.MapPoint;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;

/** The edit part of one glyph. Its model is the glyph's key. */
public final class GlyphPart extends AbstractGraphicalEditPart {
    private final GlyphFigure glyphFigure;

    GlyphPart(NetworkViewer viewer, Glyph glyph) {
        glyphFigure = new GlyphFigure(viewer, glyph);
        setModel(glyph.key());
    }

    public Glyph glyph() {
        return glyphFigure.glyph();
    }

    void setGlyph(Glyph glyph) {
        glyphFigure.setGlyph(glyph);
    }

    @Override
    protected IFigure createFigure() {
        return glyphFigure;
    }

    @Override
    protected void createEditPolicies() {
        // Requests go to the network's part as a group, so that a change of many is one edit.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        NetworkViewer viewer = (NetworkViewer) getViewer();
        Optional<Handle> handle = request instanceof SelectionRequest click
                ? viewer.handleAt(new MapPoint(click.getLocation().x, click.getLocation().y))
                : Optional.empty();
        if (handle.isPresent() && glyph() instanceof TrackGlyph track) {
            return new HandleTracker(viewer, track, handle.get());
        }
        return getModel() instanceof Place ? new MoveTracker(this) : new SelectEditPartTracker(this);
    }
}

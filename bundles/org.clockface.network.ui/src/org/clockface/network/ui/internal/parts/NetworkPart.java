package org.clockface.network.ui.internal.parts;

import java.util.Map;
import org.clockface.network.ui.internal.map.Glyph;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;

/** The edit part of the plan. Its children are the scene's glyphs. */
public final class NetworkPart extends AbstractGraphicalEditPart {
    private final NetworkViewer viewer;

    NetworkPart(NetworkViewer viewer) {
        this.viewer = viewer;
        setModel(viewer.session());
    }

    @Override
    protected IFigure createFigure() {
        return new MapFigure(viewer);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new MovePolicy(viewer));
    }

    /** Keeps the children in no order, since GEF's own way of ordering them takes quadratic time. */
    @Override
    protected void refreshChildren() {
        Map<Object, Glyph> wanted = viewer.scene().glyphs();
        for (Object child : getChildren().toArray()) {
            GlyphPart part = (GlyphPart) child;
            Glyph glyph = wanted.get(part.getModel());
            if (glyph != null) {
                part.setGlyph(glyph);
            } else {
                removeChild(part);
            }
        }
        if (getChildren().size() < wanted.size()) {
            wanted.values().stream()
                    .filter(glyph -> viewer.part(glyph.key()).isEmpty())
                    .forEach(glyph -> addChild(new GlyphPart(viewer, glyph), -1));
        }
    }

    @Override
    protected void addChildVisual(EditPart child, int index) {
        ((GraphicalEditPart) child).getFigure().setParent(getFigure());
    }

    @Override
    protected void removeChildVisual(EditPart child) {
        ((GraphicalEditPart) child).getFigure().setParent(null);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new BackgroundTracker(
                viewer,
                request instanceof SelectionRequest click
                        && (click.isShiftKeyPressed() || click.isControlKeyPressed()));
    }
}

package org.clockface.network.ui.internal;

import java.util.Arrays;
import java.util.List;
import org.clockface.editing.network.Fragment;
import org.clockface.editing.network.PlaceEdits;
import org.clockface.editing.properties.ElementProperties;
import org.clockface.model.Depot;
import org.clockface.model.Element;
import org.clockface.model.Line;
import org.clockface.model.Place;
import org.clockface.model.Station;
import org.clockface.model.Switch;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.network.ui.internal.parts.Arrangement;
import org.clockface.network.ui.internal.parts.Handle;
import org.clockface.network.ui.internal.parts.MapEdits;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.network.ui.internal.tools.NameEditor;
import org.clockface.network.ui.internal.tools.RouteTool;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.ElementActions;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Pictures;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The map's context menu, and its part in the Edit menu. */
final class MapMenu {
    /** Shared by all editors, so that places can be copied from one plan to another. */
    private static Fragment clipboard;

    private final NetworkEditor editor;
    private final NetworkViewer viewer;
    private final PlanSession session;
    private final MapEdits edits;
    private MapPoint pointer;

    private MapMenu(NetworkEditor editor) {
        this.editor = editor;
        viewer = editor.viewer();
        session = editor.session();
        edits = new MapEdits(viewer);
    }

    static void install(NetworkEditor editor) {
        MapMenu menu = new MapMenu(editor);
        Control canvas = editor.viewer().getControl();
        Listener track = event -> menu.pointer = new MapPoint(event.x, event.y);
        canvas.addListener(SWT.MouseMove, track);
        canvas.addListener(SWT.MouseDown, track);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (editor.palette().getActiveTool()
                            == editor.palette().getPaletteRoot().getDefaultEntry()
                    && menu.session.selected(Line.class).isEmpty()
                    && editor.viewer()
                            .placeAt(menu.pointer)
                            .filter(menu.session.selection()::contains)
                            .isPresent()) {
                canvas.getDisplay().asyncExec(menu::rename);
            }
        });
        Actions.contextMenu(canvas, menu::fill);
        Actions.handle(editor.getSite(), IWorkbenchCommandConstants.EDIT_DELETE, menu::delete);
        Actions.handle(editor.getSite(), IWorkbenchCommandConstants.FILE_RENAME, menu::rename);
        Actions.handle(editor.getSite(), IWorkbenchCommandConstants.EDIT_COPY, menu::copy);
        Actions.handle(editor.getSite(), IWorkbenchCommandConstants.EDIT_PASTE, menu::paste);
        Actions.handle(editor.getSite(), IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> editor.session()
                .select(editor.viewer().scene().glyphs().keySet().stream()
                        .filter(key -> key instanceof Station
                                || key instanceof Depot
                                || key instanceof Switch point && !point.isInferred())
                        .map(Place.class::cast)
                        .toList()));
    }

    private void fill(IMenuManager menu) {
        viewer.selectedTrack().ifPresent(track -> addTrackItems(menu, track));
        List<Place> places = session.selected(Place.class);
        if (places.size() > 1) {
            MenuManager arrange = new MenuManager(Messages.Arrange);
            Arrays.stream(Arrangement.values())
                    .forEach(arrangement ->
                            arrange.add(Actions.of(arrangement.label(), () -> edits.arrange(arrangement))));
            menu.add(arrange);
        }
        new ElementMenu(session).fill(menu);
        menu.add(new Separator());
        if (session.selection().size() == 1
                && ElementProperties.name(session.selection().get(0)).isPresent()) {
            menu.add(Actions.of(Messages.Rename + "\tF2", this::rename));
        }
        if (!places.isEmpty()) {
            menu.add(Actions.of(Messages.Copy, this::copy));
        }
        if (clipboard != null) {
            menu.add(Actions.of(Messages.Paste, this::paste));
        }
        if (!session.selection().isEmpty()) {
            menu.add(Actions.of(Messages.Delete, this::delete));
        }
        menu.add(new Separator());
        Pictures.addExports(menu, viewer.getControl(), editor.getTitle(), viewer::picture);
    }

    private void addTrackItems(IMenuManager menu, TrackGlyph track) {
        MapPoint pixel = pointerOrMiddle();
        menu.add(Actions.of(Messages.InsertStation, () -> {
            if (session.tryBuild(
                    Messages.InsertStation,
                    builder -> List.of(edits.insert(
                            builder,
                            new PlaceEdits(builder).addStation(),
                            track,
                            viewer.camera().toMap(pixel.x(), pixel.y()))))) {
                rename();
            }
        }));
        viewer.handleAt(pixel)
                .filter(handle -> handle.kind() == Handle.Kind.BEND)
                .ifPresent(
                        bend -> menu.add(Actions.of(Messages.RemoveBend, () -> edits.removeBend(track, bend.index()))));
        List<MapPoint> points = track.course().points();
        if (points.size() > 2) {
            menu.add(Actions.of(
                    Messages.Straighten,
                    () -> edits.setCourse(track, List.of(points.get(0), points.get(points.size() - 1)))));
        }
    }

    private MapPoint pointerOrMiddle() {
        return pointer != null
                ? pointer
                : new MapPoint(viewer.camera().width() / 2, viewer.camera().height() / 2);
    }

    private void delete() {
        // On a Mac, this is also the key that takes back a stop while a line is drawn.
        if (!(viewer.getEditDomain().getActiveTool() instanceof RouteTool tool && tool.takeBack())) {
            ElementActions.delete(session, session.selected(Element.class));
        }
    }

    private void rename() {
        if (session.selection().size() == 1 && session.selection().get(0) instanceof Place place) {
            NameEditor.open(viewer, place);
        } else if (session.selection().size() == 1) {
            ElementActions.rename(session, session.selection().get(0));
        }
    }

    private void copy() {
        if (!session.selected(Place.class).isEmpty()) {
            clipboard = new Fragment(session.plan(), session.selected(Place.class));
        }
    }

    private void paste() {
        if (clipboard != null) {
            edits.paste(
                    clipboard,
                    viewer.camera()
                            .toMap(pointerOrMiddle().x(), pointerOrMiddle().y()));
        }
    }
}

package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.examples.Example;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.values.ClockTime;
import org.clockface.network.ui.internal.map.LineFilter;
import org.clockface.network.ui.internal.parts.Arrangement;
import org.clockface.network.ui.internal.parts.Handle;
import org.clockface.network.ui.internal.parts.MapEdits;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.map.MapPoint;
import org.clockface.timetable.ui.internal.Diagram;
import org.clockface.timetable.ui.internal.DiagramView;
import org.clockface.timetable.ui.internal.GridTable;
import org.clockface.timetable.ui.internal.GridView;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The editor's tools and the views around it, used through their events. */
@ExtendWith(Workbench.class)
class DrawingTest {
    private PlanSession session;
    private NetworkViewer viewer;

    private void follow() {
        session = Workbench.editor().session();
        viewer = Workbench.editor().viewer();
    }

    private void openTheExample() throws InputException {
        Workbench.open(Example.TRAM_CITY.plan());
        follow();
    }

    private void use(String tool) {
        List<?> groups = Workbench.editor().palette().getPaletteRoot().getChildren();
        Workbench.editor()
                .palette()
                .setActiveTool(groups.stream()
                        .<Object>flatMap(group -> ((List<?>) ((PaletteContainer) group).getChildren()).stream())
                        .filter(entry -> entry instanceof ToolEntry known
                                && known.getLabel().equals(tool))
                        .map(ToolEntry.class::cast)
                        .findFirst()
                        .orElseThrow());
    }

    private MapPoint pixel(double x, double y) {
        return viewer.camera().toScreen(new MapPoint(x, y));
    }

    private void draw(String tool, MapPoint... pixels) {
        use(tool);
        Arrays.stream(pixels).forEach(pixel -> Widgets.click(viewer.getControl(), pixel));
        Widgets.mouse(viewer.getControl(), SWT.MouseDoubleClick, pixels[pixels.length - 1], 0);
        Workbench.settle();
    }

    private GridView grid() throws PartInitException {
        GridView view = (GridView) Workbench.page().showView("org.clockface.timetable.grid");
        Workbench.settle();
        return view;
    }

    @Test
    void twoLinesAreDrawnGivenTripsSavedReopenedAndSimulated() throws Exception {
        Workbench.withDialog(
                () -> Actions.execute(IWorkbenchCommandConstants.FILE_NEW), dialog -> Widgets.press(dialog, "Create"));
        follow();
        draw("Line", pixel(-1000, 0), pixel(-500, 0), pixel(0, 0), pixel(500, 0));
        draw("Line", pixel(-500, 500), pixel(-500, 0), pixel(0, 0), pixel(0, -500));
        // Of the 10 links between platforms, each of 4 switches adds one, and each of 2 crossings splits two.
        assertEquals(
                List.of(6, 10 + 4 + 2 * 2),
                List.of(
                        session.plan().getStations().size(),
                        session.plan().getLinks().size()));
        assertEquals(
                1500,
                new LinkIndex(session.plan())
                        .along(Plans.variants(session.plan()).findFirst().orElseThrow()).stream()
                                .mapToDouble(Link::getLength)
                                .sum(),
                3);
        grid();
        for (Line line : session.plan().getLines()) {
            session.select(List.of(line.getVariants().get(0)));
            Workbench.withDialog(() -> Widgets.press(Workbench.window(), "Add Trips…"), dialog -> {
                Widgets.field(dialog, "To", Text.class).setText("5:00");
                Widgets.press(dialog, "Add");
                assertTrue(Widgets.texts(dialog).contains("The last trip cannot leave before the first."));
                Widgets.field(dialog, "To", Text.class).setText("20:00");
                Widgets.press(dialog, "Add");
            });
        }
        Workbench.page().saveEditor(Workbench.editor(), false);
        Workbench.page().closeAllEditors(false);
        OpenPlans.open(session.file());
        follow();

        // Both lines reach their shared stations in the same second.
        Workbench.waitFor("validation", () -> session.faults().size() == 4);
        Actions.execute("org.clockface.simulation.run");
        Workbench.waitForText("Planned, Wednesday, 2 lines, 340 trips");
        Workbench.waitForText("of 1,020");
    }

    @Test
    void aStationSplitsATrackAndIsNamedInPlace() throws Exception {
        openTheExample();
        viewer.zoom(
                3,
                viewer.pixel(Workbench.station("Lakeside")).x(),
                viewer.pixel(Workbench.station("Lakeside")).y());
        use("Station");
        Widgets.click(
                viewer.getControl(),
                viewer.pixel(Workbench.station("Boathouse"))
                        .plus(
                                viewer.pixel(Workbench.station("Lakeside")).x(),
                                viewer.pixel(Workbench.station("Lakeside")).y())
                        .times(0.5));
        Text name = Widgets.all(viewer.getControl(), Text.class).findFirst().orElseThrow();
        name.setText("Jetty");
        name.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(
                2,
                Plans.variants(session.plan())
                        .filter(variant -> Plans.stations(variant).contains(Workbench.station("Jetty")))
                        .count());
        assertEquals(
                140,
                Workbench.station("Jetty")
                        .getPosition()
                        .metresTo(Workbench.station("Lakeside").getPosition()),
                8);

        use("Select");
        Workbench.withDialog(() -> Actions.execute(IWorkbenchCommandConstants.EDIT_DELETE), dialog -> {
            String said = Widgets.texts(dialog);
            assertTrue(said.contains("Lines that will run past it, or end earlier: 3."), said);
            Widgets.press(dialog, "Delete");
        });
        assertEquals(Optional.of("Delete Jetty"), session.undoLabel());
    }

    @Test
    void aLinkIsDrawnBentAndReconnected() throws Exception {
        openTheExample();
        use("One-way link");
        Widgets.drag(
                viewer.getControl(),
                viewer.pixel(Workbench.station("Lakeside")),
                viewer.pixel(Workbench.station("Lighthouse")),
                0);
        Link link = session.selected(Link.class).get(0);
        double straight = link.getLength();
        use("Select");
        MapPoint middle = handle(Handle.Kind.NEW_BEND);
        Widgets.drag(viewer.getControl(), middle, middle.plus(0, 25), 0);
        assertTrue(link.getShape().bends().size() == 1 && link.getLength() > straight);
        Widgets.drag(viewer.getControl(), handle(Handle.Kind.END), viewer.pixel(Workbench.station("Heath End")), 0);
        assertSame(
                Workbench.station("Heath End"),
                session.selected(Link.class).get(0).getTo().eContainer());
        assertFalse(session.holds(link));
    }

    private MapPoint handle(Handle.Kind kind) {
        return viewer.handles().stream()
                .filter(handle -> handle.kind() == kind)
                .findFirst()
                .orElseThrow()
                .pixel();
    }

    @Test
    void theSchematicMapIsOneUndoStepAndTheFilterHidesStations() throws Exception {
        openTheExample();
        Actions.execute("org.clockface.network.schematic");
        assertTrue(viewer.scene().kind().isSchematic()
                && Workbench.station("Opera").getSchematicPosition() != null);
        session.undo();
        assertFalse(session.isDirty());
        LineFilter.of(session).show(line -> line.getName().equals("3"));
        assertEquals(17, viewer.scene().stations().size());

        Actions.execute("org.clockface.network.find");
        Text search = Widgets.all(Workbench.window(), Text.class)
                .filter(text -> text.getMessage().startsWith("Find"))
                .findFirst()
                .orElseThrow();
        search.setText("lighth");
        search.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(
                0,
                viewer.pixel(Workbench.station("Lighthouse"))
                        .minus(new MapPoint(
                                viewer.camera().width() / 2, viewer.camera().height() / 2))
                        .length(),
                1);
    }

    @Test
    void stationsAreAlignedCopiedAndGivenPropertiesTogether() throws Exception {
        openTheExample();
        List<Station> two = List.of(Workbench.station("Lighthouse"), Workbench.station("Sea Wall"));
        session.select(two);
        new MapEdits(viewer).arrange(Arrangement.TOP);
        assertEquals(
                two.get(0).getPosition().latitude(), two.get(1).getPosition().latitude(), 1e-6);
        int links = session.plan().getLinks().size();
        Actions.execute(IWorkbenchCommandConstants.EDIT_COPY);
        Actions.execute(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(
                List.of(List.of(Workbench.station("Lighthouse 2"), Workbench.station("Sea Wall 2")), links + 2),
                List.of(session.selection(), session.plan().getLinks().size()));

        session.select(two.get(0).getPlatforms());
        Workbench.settle();
        Widgets.enter(Workbench.window(), "Capacity (vehicles)", "0");
        assertTrue(Widgets.texts(Workbench.window()).contains("Capacity (vehicles): 0 is not within 1 to 99."));
        Widgets.enter(Workbench.window(), "Capacity (vehicles)", "2");
        assertEquals(
                List.of(2, 2),
                two.get(0).getPlatforms().stream().map(Platform::getCapacity).toList());
    }

    @Test
    void aBadCellKeepsItsValueAndAGoodOneRaisesAProblemThatLeadsToItsPlace() throws Exception {
        openTheExample();
        GridTable table = grid().table();
        Trip trip = table.grid().trips().get(0);
        int start = trip.getStart();
        table.selection().doCommand(new UpdateDataCommand(table.selection(), 0, 3, "early"));
        assertTrue(trip.getStart() == start && Widgets.texts(Workbench.window()).contains("\"early\" is not a time"));
        table.selection()
                .doCommand(new UpdateDataCommand(
                        table.selection(),
                        0,
                        3,
                        ClockTime.format(table.grid().trips().get(1).getStart())));

        Workbench.page().showView("org.clockface.ui.problems");
        Workbench.waitFor(
                "the list",
                () -> Widgets.all(Workbench.window(), Table.class).findAny().isPresent());
        Table problems =
                Widgets.all(Workbench.window(), Table.class).findFirst().orElseThrow();
        Supplier<Optional<TableItem>> row = () -> Arrays.stream(problems.getItems())
                .filter(item -> item.getText(2).startsWith("Airfield, platform 1 has line 1 and line 1"))
                .findFirst();
        Workbench.waitFor("the problem", () -> row.get().isPresent());
        problems.setSelection(row.get().orElseThrow());
        problems.notifyListeners(SWT.DefaultSelection, new Event());
        assertTrue(session.selection()
                        .containsAll(List.of(
                                Workbench.station("Airfield").getPlatforms().get(0), trip))
                && viewer.look().isDetailed());
    }

    @Test
    void tripsGoThroughTheClipboardAndAreDraggedInTheDiagram() throws Exception {
        openTheExample();
        GridTable table = grid().table();
        int count = table.grid().trips().size();
        Trip trip = table.grid().trips().get(20);
        session.select(List.of(trip));
        Actions.execute(IWorkbenchCommandConstants.EDIT_COPY);
        session.select(List.of());
        Actions.execute(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(
                List.of(count + 1, TripEdits.calls(trip)),
                List.of(
                        table.grid().trips().size(),
                        TripEdits.calls(session.selected(Trip.class).get(0))));
        session.undo();

        DiagramView view = (DiagramView) Workbench.page().showView("org.clockface.timetable.diagram");
        session.select(List.of(Workbench.station("Airfield"), Workbench.station("Brickworks")));
        Workbench.settle();
        session.select(List.of(trip));
        Workbench.settle();
        Diagram diagram = view.diagram().orElseThrow();
        int start = trip.getStart();
        Widgets.drag(
                view.canvas(),
                new MapPoint(diagram.x(start), diagram.y(0)),
                new MapPoint(diagram.x(start + 190), diagram.y(0)),
                0);
        assertEquals(start + 180, trip.getStart());
    }
}

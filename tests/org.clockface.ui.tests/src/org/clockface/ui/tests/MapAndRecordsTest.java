package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.editing.timetable.BlockEdits;
import org.clockface.examples.Example;
import org.clockface.examples.MadeUpRecords;
import org.clockface.exchange.Imports;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.clockface.simulation.DrivingModel;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.disruption.Disruption;
import org.clockface.tests.support.SmallFeed;
import org.clockface.tests.support.SmallMap;
import org.clockface.tests.support.TestNetwork;
import org.clockface.tests.support.TileServer;
import org.clockface.timetable.ui.internal.BlocksView;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What is added to an open plan: a map, tiles, measurements and blocks. */
@ExtendWith(Workbench.class)
class MapAndRecordsTest {
    private final Shell window = Workbench.window();

    @TempDir
    Path folder;

    private static void bringIn(Path file, String expected) {
        Workbench.withDialog(
                () -> Actions.execute("org.clockface.ui.import", Map.of("file", file.toString())), dialog -> {
                    Widgets.press(dialog, "Next >");
                    assertTrue(
                            Widgets.all(dialog, Text.class)
                                    .anyMatch(text -> text.getText().contains(expected)),
                            Widgets.texts(dialog));
                    Widgets.press(dialog, "Finish");
                });
    }

    @Test
    void tracksAreOneUndoStep() throws Exception {
        PlanSession session = Workbench.open(Imports.read(
                        new SmallFeed()
                                .with(
                                        "stops",
                                        "stop_id,stop_name,stop_lat,stop_lon",
                                        "a,A," + SmallMap.latitudeLongitude(0, 0),
                                        "b,B," + SmallMap.latitudeLongitude(500, 0),
                                        "c,C," + SmallMap.latitudeLongitude(900, 0))
                                .writeZip(folder, ""),
                        Optional.empty(),
                        null)
                .plan());
        Plan before = EcoreUtil.copy(session.plan());
        bringIn(
                new SmallMap()
                        .way("-20,0 920,0", "railway=tram tracks=2")
                        .way("0,50 900,50", "highway=primary")
                        .write(folder),
                "100.0% of the routes");
        assertTrue(session.plan().getLinks().stream().allMatch(Link::isMapped));
        assertTrue(Workbench.editor().viewer().picture().marks().stream().anyMatch(Mark.Outline.class::isInstance));
        session.undo();
        assertTrue(EcoreUtil.equals(before, session.plan()));
    }

    private static void setTiles(boolean isOn, String address) {
        Workbench.withDialog(() -> Actions.execute("org.clockface.network.tiles"), dialog -> {
            Widgets.field(dialog, "Tiles", Combo.class).select(isOn ? 1 : 0);
            Widgets.field(dialog, "Address", Text.class).setText(address);
            Widgets.press(dialog, "Save");
        });
    }

    private static boolean isRed() {
        Control canvas = Workbench.editor().viewer().getControl();
        Image image = new Image(canvas.getDisplay(), 40, 200);
        GC gc = new GC(canvas);
        gc.copyArea(image, 0, 0);
        ImageData data = image.getImageData();
        gc.dispose();
        image.dispose();
        RGB colour = data.palette.getRGB(data.getPixel(5, 150));
        return colour.red > colour.blue + 80;
    }

    @Test
    void theWindowWorksWhileATileServerHangs() throws Exception {
        try (TileServer server = new TileServer()) {
            PlanSession session = Workbench.open(Example.TRAM_CITY.plan());
            setTiles(true, server.address());
            Workbench.waitFor("a request", () -> !server.requests().isEmpty());
            Workbench.editor().viewer().pan(30, 0);
            session.edit("Rename", plan -> plan.getStations().get(0).setName("Other"));
            Workbench.settle();
            assertFalse(isRed());
            server.release(200);
            Workbench.waitFor("the tiles", MapAndRecordsTest::isRed);
        } finally {
            setTiles(false, "");
        }
    }

    @Test
    void measurementsLeadToAFit() throws Exception {
        PlanSession session = Workbench.open(Example.TRAM_CITY.plan());
        bringIn(Files.writeString(folder.resolve("records.csv"), MadeUpRecords.USUAL.table(session.plan())), "4 days");
        Workbench.waitFor("the result", () -> Widgets.all(window, Button.class)
                .anyMatch(button -> button.getText().equals("Calibrate")));
        Widgets.press(window, "Calibrate");
        assertEquals(
                DrivingModel.CALIBRATED, SimulationSettings.of(session.plan()).modelInForce());
    }

    @Test
    void aTripIsDraggedToAnotherVehicle() throws Exception {
        TestNetwork network = new TestNetwork();
        network.link("A", "B", 500);
        Trip first = network.trip("1", "A B", 0, 1500);
        Trip second = network.trip("1", "A B", 1800, 3000);
        PlanSession session = Workbench.open(network.plan());
        Canvas canvas = ((BlocksView) Workbench.page().showView("org.clockface.timetable.blocks")).canvas();

        Workbench.settle();
        Widgets.drag(canvas, new MapPoint(1000, 77), new MapPoint(1000, 55), 0);
        assertEquals(
                List.of(first.getId(), second.getId()),
                BlockEdits.vehicles(session.plan().getTimetables().get(0).getTrips()).get(0).stream()
                        .map(Trip::getId)
                        .toList());
    }

    @Test
    void aSelectedStretchIsClosedPlayedAndUndone() throws Exception {
        PlanSession session = Workbench.open(Example.TRAM_CITY.plan());
        Workbench.perspective("simulation.disruption");
        session.select(List.of(Workbench.station("Opera"), Workbench.station("Foundry")));
        Widgets.press(window, "Take the Selected Stretch");
        Workbench.waitForText("Opera – Foundry is closed");
        Workbench.waitForText("Do nothing. Play or drag.");
        Widgets.press(window, "Play");
        Workbench.waitFor(
                "vehicles on the map",
                () -> !Workbench.editor().viewer().vehicles().isEmpty());
        Widgets.press(window, "Show in the Diagram");
        assertEquals(1, session.selected(Trip.class).size());
        Widgets.press(window, "Add the Closure's Timetable");
        assertEquals("Closure", session.timetable().orElseThrow().getName());
        session.undo();
        session.undo();
        assertEquals(
                List.of(1, false),
                List.of(
                        session.plan().getTimetables().size(),
                        Disruption.OPTIONS.read(session.plan()).hasStretch()));
    }
}

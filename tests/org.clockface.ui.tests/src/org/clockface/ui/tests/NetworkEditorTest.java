package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.clockface.examples.Example;
import org.clockface.model.Link;
import org.clockface.model.Station;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.values.GeoPosition;
import org.clockface.network.ui.internal.map.PlaceMoves;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Pictures;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Looking at the network, and moving about in it. */
@ExtendWith(Workbench.class)
class NetworkEditorTest {
    private PlanSession session;
    private NetworkViewer viewer;

    @BeforeEach
    void openTheExample() throws InputException {
        session = Workbench.open(Example.TRAM_CITY.plan());
        viewer = Workbench.editor().viewer();
    }

    @Test
    void linesArePaintedInTheirColours(@TempDir Path folder) throws Exception {
        Pictures.savePng(viewer.picture(), viewer.getControl(), folder.resolve("map.png"));
        ImageData image = new ImageData(folder.resolve("map.png").toString());
        // The picture has twice the window's size, so this sum is the middle of the link.
        MapPoint middle =
                pixel("Boathouse").plus(pixel("Lakeside").x(), pixel("Lakeside").y());
        assertEquals(
                new RGB(0x00, 0x9E, 0x73), image.palette.getRGB(image.getPixel((int) middle.x(), (int) middle.y())));
    }

    @Test
    void aDraggedStationMovesAsOneUndoStepAndIsSaved() throws Exception {
        Station station = Workbench.station("Lakeside");
        GeoPosition before = station.getPosition();
        Link link = session.plan().getLinks().stream()
                .filter(each -> each.getTo().eContainer() == station)
                .findFirst()
                .orElseThrow();
        Widgets.drag(viewer.getControl(), pixel("Lakeside"), pixel("Lakeside").plus(60, 0), 0);
        double metres = 60 / viewer.camera().scale();
        assertEquals(metres, before.metresTo(station.getPosition()), 2);
        assertEquals(Math.hypot(280, metres), link.getLength(), 3);
        assertEquals(List.of(station), session.selection());
        assertTrue(Workbench.editor().isDirty());
        GeoPosition after = station.getPosition();
        Actions.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(
                List.of(before, before, false),
                List.of(
                        station.getPosition(),
                        station.getPlatforms().get(0).getPosition(),
                        Workbench.editor().isDirty()));
        Actions.execute(IWorkbenchCommandConstants.EDIT_REDO);
        Workbench.page().saveEditor(Workbench.editor(), false);
        assertFalse(Workbench.editor().isDirty());
        assertEquals(
                after,
                PlanFiles.load(session.file().getLocation().toPath())
                        .getStations()
                        .get(session.plan().getStations().indexOf(station))
                        .getPosition());
    }

    @Test
    void afterMovesTheMapLooksAsIfDrawnAfresh() throws Exception {
        Random random = new Random(5);
        for (int round = 0; round < 6; round++) {
            viewer.zoom(1.5, pixel("Opera").x(), pixel("Opera").y());
            paint();
            for (String name : List.of("Opera", "Market Square", "Foundry")) {
                MapPoint by = new MapPoint(random.nextInt(200) - 100, random.nextInt(200) - 100);
                session.select(List.of(Workbench.station(name)));
                session.edit(
                        "Move", plan -> new PlaceMoves(viewer.scene()).move(plan, Map.of(Workbench.station(name), by)));
                paint();
            }
            session.undo();
            byte[] followed = paint();
            // A new scene, and another size in between, leave nothing of the old picture.
            session.fire(PlanSession.Change.VIEW);
            viewer.camera().resize(viewer.camera().width() + 1, viewer.camera().height());
            paint();
            viewer.camera().resize(viewer.camera().width() - 1, viewer.camera().height());
            assertArrayEquals(paint(), followed);
        }
    }

    private byte[] paint() {
        Image image = new Image(
                viewer.getControl().getDisplay(), (int) viewer.camera().width(), (int)
                        viewer.camera().height());
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        ((GraphicalEditPart) viewer.getContents()).getFigure().paint(graphics);
        graphics.dispose();
        gc.dispose();
        byte[] pixels = image.getImageData().data;
        image.dispose();
        return pixels;
    }

    @Test
    void theWheelZoomsAtThePointerAndADragPans() {
        MapPoint at = pixel("Opera");
        double scale = viewer.camera().scale();
        Widgets.mouse(viewer.getControl(), SWT.MouseVerticalWheel, at, 0);
        assertTrue(viewer.camera().scale() > scale);
        assertEquals(0, pixel("Opera").minus(at).length(), 1);
        Widgets.drag(viewer.getControl(), new MapPoint(5, 60), new MapPoint(45, 90), 0);
        assertEquals(0, pixel("Opera").minus(at.plus(40, 30)).length(), 1);
        assertFalse(session.isDirty());
    }

    @Test
    void aMarqueeSelectsTheStationsInIt() {
        Widgets.drag(
                viewer.getControl(),
                pixel("Boathouse").plus(-15, -10),
                pixel("Lakeside").plus(15, 10),
                SWT.SHIFT);
        assertEquals(
                Set.of(Workbench.station("Boathouse"), Workbench.station("Lakeside")), Set.copyOf(session.selection()));
        assertEquals(2, viewer.getSelectedEditParts().size());
        Widgets.click(viewer.getControl(), new MapPoint(5, 60));
        assertEquals(List.of(), session.selection());
    }

    @Test
    void aRefusedEditLeavesNoTrace() {
        assertThrows(
                InputException.class,
                () -> session.edit("Half done", plan -> {
                    plan.getStations().get(0).setName("Changed");
                    plan.getLinks().clear();
                    throw new InputException("No");
                }));
        assertEquals(
                List.of("Airfield", false, Optional.empty()),
                List.of(
                        session.plan().getStations().get(0).getName(),
                        session.plan().getLinks().isEmpty(),
                        session.undoLabel()));
    }

    @Test
    void aFileThatChangedOutsideIsNotOverwrittenUnasked() throws Exception {
        session.edit("Rename", plan -> plan.setName("Mine"));
        Path file = session.file().getLocation().toPath();
        PlanFiles.save(Example.GENEVE_LAUSANNE.plan(), file);
        Workbench.withDialog(
                () -> Workbench.editor().doSave(new NullProgressMonitor()), dialog -> Widgets.press(dialog, "Cancel"));
        assertEquals(Example.GENEVE_LAUSANNE.title(), PlanFiles.load(file).getName());
        Workbench.withDialog(
                () -> Workbench.editor().doSave(new NullProgressMonitor()),
                dialog -> Widgets.press(dialog, "Overwrite"));
        assertEquals("Mine", PlanFiles.load(file).getName());
    }

    private MapPoint pixel(String station) {
        return viewer.camera().toScreen(viewer.scene().positions().at(Workbench.station(station)));
    }
}

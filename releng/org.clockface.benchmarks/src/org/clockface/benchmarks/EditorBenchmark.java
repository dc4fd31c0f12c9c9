package org.clockface.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.clockface.editing.network.TripStarts;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.network.ui.internal.NetworkEditor;
import org.clockface.network.ui.internal.map.PlaceMoves;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Times opening, editing and panning in the real workbench, on the plan that {@code -Dclockface.benchmark.plan} names. */
public final class EditorBenchmark implements IStartup {
    private static final int EDITS = 15;
    private static final int FRAMES = 40;

    private PlanSession session;
    private NetworkViewer viewer;

    @Override
    public void earlyStartup() {
        String file = System.getProperty("clockface.benchmark.plan");
        if (file != null) {
            Display.getDefault().asyncExec(() -> {
                try {
                    run(Path.of(file));
                } catch (InputException e) {
                    System.err.println(e.getMessage());
                } finally {
                    PlatformUI.getWorkbench()
                            .getWorkbenchWindows()[0]
                            .getActivePage()
                            .closeAllEditors(false);
                    PlatformUI.getWorkbench().close();
                }
            });
        }
    }

    private void run(Path file) throws InputException {
        idle(1500);
        double opening = millis(true, () -> session = OpenPlans.open(PlanWorkspace.link(file)));
        viewer = NetworkEditor.active().orElseThrow().viewer();
        System.out.printf(
                "%s: %d stations, %d trips, map of %.0f x %.0f pixels%n",
                file.getFileName(),
                session.plan().getStations().size(),
                Plans.trips(session.plan()).count(),
                viewer.camera().width(),
                viewer.camera().height());
        System.out.printf("  open and paint     %6.0f ms%n", opening);
        Station station = viewer.scene()
                .stations()
                .get(viewer.scene().stations().size() - 1)
                .key();
        Trip trip = Plans.trips(session.plan()).findFirst().orElseThrow();
        session.select(List.of(trip));
        edits(
                "move a station",
                true,
                () -> session.edit("Move", plan -> new PlaceMoves(viewer.scene())
                        .move(plan, Map.of(station, new MapPoint(5, 5)))));
        edits("shift a trip", false, () -> session.edit("Shift", plan -> TripStarts.shift(List.of(trip), 60)));
        edits(
                "add a trip",
                false,
                () -> session.edit("Add", plan -> new TripEdits(new PlanBuilder(plan)).copy(List.of(trip), 60)));
        edits("undo", false, session::undo);
        MapPoint at = viewer.pixel(station);
        for (int zoom : new int[] {1, 4, 16, 64}) {
            viewer.fit();
            viewer.zoom(zoom, at.x(), at.y());
            idle(500);
            double total = 0;
            for (int frame = 0; frame < FRAMES; frame++) {
                total += millis(true, () -> viewer.pan(6, 2));
            }
            System.out.printf("  pan at zoom %-2d     %6.0f frames a second%n", zoom, 1000 * FRAMES / total);
        }
        System.gc();
        System.out.printf(
                "  heap in use        %6d of %d MB%n",
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** The pauses differ, so that some edits interrupt the validation and the backup. */
    private void edits(String name, boolean isOnMap, Dialogs.Attempt edit) throws InputException {
        double[] times = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            idle(i % 5 == 4 ? 1100 : 100 * (i % 5 + 1));
            times[i] = millis(isOnMap, edit);
        }
        Arrays.sort(times);
        System.out.printf("  %-18s %6.0f ms median, %.0f ms at worst%n", name, times[EDITS / 2], times[EDITS - 1]);
    }

    /** Up to when the map, or else the timetable, is painted and all views have followed. GTK paints on its own clock, at most 60 times a second. */
    private double millis(boolean isOnMap, Dialogs.Attempt work) throws InputException {
        Display display = Display.getCurrent();
        boolean[] isPainted = {false};
        Listener watch = event -> isPainted[0] |= isOnMap
                ? NetworkEditor.active()
                        .filter(editor -> editor.viewer().getControl() == event.widget)
                        .isPresent()
                : event.widget.getClass().getSimpleName().equals("NatTable");
        display.addFilter(SWT.Paint, watch);
        long start = System.nanoTime();
        work.run();
        while (display.readAndDispatch() || !isPainted[0]) {
            Thread.onSpinWait();
        }
        display.removeFilter(SWT.Paint, watch);
        return (System.nanoTime() - start) / 1e6;
    }

    private static void idle(int millis) {
        boolean[] isOver = {false};
        Display display = Display.getCurrent();
        display.timerExec(millis, () -> isOver[0] = true);
        while (!isOver[0]) {
            if (!display.readAndDispatch() && !isOver[0]) {
                display.sleep();
            }
        }
    }
}

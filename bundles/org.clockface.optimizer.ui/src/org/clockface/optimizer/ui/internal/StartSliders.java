package org.clockface.optimizer.ui.internal;

import java.util.List;
import java.util.Set;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.optimizer.derive.PeriodicRoute;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.report.ClockDials;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.output.TextReport;

/** A slider for each journey's start, with a pin beside it. */
final class StartSliders {
    static final double ROW_HEIGHT = 22;
    static final double WIDTH = 340;

    private static final double PIN_X = 14;
    private static final double LEFT = 180;
    private static final double RIGHT = WIDTH - 18;

    private final Problem problem;
    private final List<PeriodicRoute> routes;
    private final ClockDials dials;

    StartSliders(DerivedProblem derived, ClockDials dials) {
        problem = derived.problem();
        routes = derived.routes();
        this.dials = dials;
    }

    double height() {
        return routes.size() * ROW_HEIGHT + 6;
    }

    /** -1 beside the rows. */
    int journeyAt(double x, double y) {
        return x <= WIDTH && y >= 0 && y / ROW_HEIGHT < routes.size() ? (int) (y / ROW_HEIGHT) : -1;
    }

    static boolean isOnPin(double x) {
        return x < 2 * PIN_X;
    }

    static boolean isOnTrack(double x) {
        return x >= LEFT - 12;
    }

    int stepAt(double x) {
        return (int) Math.max(0, Math.min(problem.interval() - 1, Math.round((x - LEFT) / spacing())));
    }

    private double spacing() {
        return (RIGHT - LEFT) / Math.max(1, problem.interval() - 1);
    }

    List<Mark> draw(IntSequence starts, Set<String> pinned) {
        Sketch sketch = new Sketch();
        for (int i = 0; i < routes.size(); i++) {
            double y = (i + 0.6) * ROW_HEIGHT;
            boolean isPinned = pinned.contains(routes.get(i).id());
            sketch.line(PIN_X, y - 2, PIN_X - 5, y + 6, isPinned ? Palette.INK : Palette.MUTED, 1.5);
            sketch.dot(
                    PIN_X + 1,
                    y - 3,
                    4,
                    isPinned ? Palette.RED : Palette.PAPER,
                    isPinned ? Palette.INK : Palette.MUTED);
            sketch.text(
                    2 * PIN_X,
                    y,
                    Sketch.shorten(
                            Texts.format(
                                    Messages.To,
                                    routes.get(i).id(),
                                    TextReport.printable(
                                            routes.get(i).destination().name())),
                            21),
                    Mark.Anchor.START);
            sketch.line(LEFT, y, RIGHT, y, Palette.GRID, 2);
            for (int step = 0; step < problem.interval() && spacing() >= 5; step++) {
                sketch.line(LEFT + step * spacing(), y - 3, LEFT + step * spacing(), y + 3, Palette.GRID, 1);
            }
            double x = LEFT + starts.get(i) * spacing();
            sketch.dot(x, y, 10, dials.colour(i), dials.colour(i));
            sketch.add(new Mark.Caption(
                    x, y, problem.grid().text(starts.get(i)), Mark.Anchor.MIDDLE, 10, Palette.textOn(dials.colour(i))));
        }
        return sketch.finish(height()).marks();
    }
}

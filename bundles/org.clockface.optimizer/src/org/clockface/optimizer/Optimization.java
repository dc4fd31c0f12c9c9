package org.clockface.optimizer;

import java.util.List;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.IntSequence;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * A real day optimized: the derived problem, its solution, and random valid timetables to compare with.
 *
 * @param random none where no timetable was found
 */
public record Optimization(DerivedProblem derived, Solution solution, List<IntSequence> random) {
    /** How many optimal and how many random timetables are drawn. */
    public static final int SAMPLE = 10;

    public Optimization {
        random = List.copyOf(random);
    }

    public static Optimization run(OperatingDay day, OptimizerSettings settings, IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Optimizing", 10);
        DerivedProblem derived = DerivedProblem.of(day, settings);
        Solution solution =
                derived.preferFewerVehicles(Optimizer.solve(derived.problem(), settings, SAMPLE, progress.split(9)));
        return new Optimization(
                derived,
                solution,
                solution.isFound()
                        ? Optimizer.drawValid(derived.problem(), settings.seed(), SAMPLE, progress.split(1))
                        : List.of());
    }

    /** The best timetable, rolled out. */
    public OperatingDay timetable() {
        return derived.rollOut("Optimized", solution.starts());
    }
}

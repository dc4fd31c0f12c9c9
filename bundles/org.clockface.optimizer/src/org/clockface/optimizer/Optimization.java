package org.clockface.optimizer;

import java.util.List;
import java.util.Optional;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.report.Cell;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * A real day optimized: the derived problem, its solution, and random valid timetables to compare with.
 *
 * @param random none where no timetable was found
 * @param remedies changes that were tried and work, where the problem is infeasible or its interval does not fit
 */
public record Optimization(DerivedProblem derived, Solution solution, List<IntSequence> random, List<Remedy> remedies) {
    /** How many optimal and how many random timetables are drawn. */
    public static final int SAMPLE = 10;

    public Optimization {
        random = List.copyOf(random);
        remedies = List.copyOf(remedies);
    }

    /** Where the proposed interval has no valid timetable, the nearest that has one is taken, and the result says so. */
    public static Optimization run(OperatingDay day, OptimizerSettings settings, IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Optimizing", 10);
        DerivedProblem derived = DerivedProblem.of(day, settings);
        Solution solution =
                derived.preferFewerVehicles(Optimizer.solve(derived.problem(), settings, SAMPLE, progress.split(8)));
        List<Remedy> remedies = Remedy.find(derived, solution, settings, progress.split(1));
        Optional<Remedy> other = remedies.stream()
                .filter(remedy -> settings.interval() == null
                        && remedy.settings().interval() != null
                        && remedy.settings().edits().equals(settings.edits()))
                .findFirst();
        if (other.isPresent() && !solution.isFound()) {
            Optimization second = run(day, other.get().settings(), progress.split(1));
            return new Optimization(
                    second.derived.noting("The timetable suggests an interval of "
                            + Cell.plain(derived.problem().grid().interval()) + " minutes, at which none is valid: "
                            + String.join(" ", derived.describe(solution.conflicts()))
                            + " The nearest interval that works is taken."),
                    second.solution,
                    second.random,
                    List.of());
        }
        return new Optimization(
                derived,
                solution,
                solution.isFound()
                        ? Optimizer.drawValid(derived.problem(), settings.seed(), SAMPLE, progress.split(1))
                        : List.of(),
                remedies);
    }

    /** The best timetable, rolled out. */
    public OperatingDay timetable() {
        return derived.rollOut("Optimized", solution.starts());
    }

    /** The mean Φ of the random timetables; NaN for none. */
    public double randomObjective() {
        return random.stream()
                .mapToDouble(starts ->
                        Optimizer.objective(solution.problem(), starts).orElseThrow())
                .average()
                .orElse(Double.NaN);
    }
}

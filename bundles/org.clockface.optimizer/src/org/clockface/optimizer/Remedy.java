package org.clockface.optimizer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.optimizer.derive.ProblemEdits;
import org.clockface.optimizer.derive.RouteGroup;
import org.clockface.optimizer.problem.Conflict;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;
import org.clockface.optimizer.search.Deadline;
import org.clockface.report.Cell;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * A change of the settings after which a valid timetable has been found.
 *
 * @param options the same change on the command line
 */
public record Remedy(String text, String options, OptimizerSettings settings) {
    private static final double SECONDS_PER_TRY = 2;
    private static final double SECONDS_PER_KIND = 8;

    /** None where the problem is solved and its interval fits. */
    static List<Remedy> find(
            DerivedProblem derived, Solution solution, OptimizerSettings settings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor).setWorkRemaining(IProgressMonitor.UNKNOWN);
        double interval = derived.problem().grid().interval();
        if (solution.status() != Solution.Status.INFEASIBLE) {
            return derived.misfit().isEmpty()
                    ? List.of()
                    : otherInterval(derived, settings, derived.proposedInterval(), progress).stream()
                            .toList();
        }
        progress.subTask("Looking for a change that works");
        OptimizerSettings halves = settings.withInterval(interval).withHalfMinutes(true);
        return Stream.of(
                        otherInterval(
                                derived,
                                settings,
                                derived.misfit().isEmpty() ? interval : derived.proposedInterval(),
                                progress),
                        Optional.of(new Remedy(
                                        "Allow starts on half minutes.",
                                        "--interval " + Cell.plain(interval) + " --half-minutes",
                                        halves))
                                .filter(remedy -> derived.problem().stepsPerMinute() == 1
                                        && works(derived.day(), halves, progress)),
                        relaxation(derived, solution, settings.withInterval(interval), progress))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Remedy> otherInterval(
            DerivedProblem derived, OptimizerSettings settings, double near, SubMonitor progress) {
        Deadline deadline = new Deadline(SECONDS_PER_KIND, progress);
        return IntStream.rangeClosed(2, (int) Math.min(Problem.MAX_INTERVAL, 2 * near + 2))
                .mapToObj(Double::valueOf)
                .filter(minutes -> minutes != derived.problem().grid().interval() && minutes >= near / 2)
                .sorted(Comparator.comparingDouble(minutes -> Math.abs(minutes - near - 0.1)))
                .takeWhile(minutes -> !deadline.hasPassed())
                .map(minutes -> new Remedy(
                        "Take an interval of " + Cell.plain(minutes) + " minutes.",
                        "--interval " + Cell.plain(minutes),
                        settings.withInterval(minutes)))
                .filter(remedy -> works(derived.day(), remedy.settings, progress))
                .findFirst();
    }

    private static boolean works(OperatingDay day, OptimizerSettings settings, SubMonitor progress) {
        try {
            return Optimizer.anyValid(DerivedProblem.of(day, settings).problem(), SECONDS_PER_TRY, progress)
                    .isFound();
        } catch (InputException e) {
            return false;
        }
    }

    /** Gives up one part of each conflict in turn: a pin, else a requirement, else a trip of the least used direction. */
    private static Optional<Remedy> relaxation(
            DerivedProblem first, Solution infeasible, OptimizerSettings start, SubMonitor progress) {
        Deadline deadline = new Deadline(SECONDS_PER_KIND, progress);
        Map<String, String> changes = new LinkedHashMap<>();
        DerivedProblem derived = first;
        OptimizerSettings settings = start;
        try {
            for (Solution solution = infeasible;
                    !solution.isFound();
                    solution = Optimizer.anyValid(derived.problem(), SECONDS_PER_TRY, progress)) {
                if (solution.conflicts().isEmpty() || deadline.hasPassed()) {
                    return Optional.empty();
                }
                settings = settings.withEdits(giveUp(derived, solution.conflicts(), settings.edits(), changes));
                derived = DerivedProblem.of(first.day(), settings);
            }
        } catch (InputException e) {
            return Optional.empty();
        }
        String options = settings.edits().frequencies().entrySet().stream()
                        .filter(each -> changes.containsKey("frequency " + each.getKey()))
                        .map(each -> " --frequency '" + each + "'")
                        .collect(Collectors.joining())
                + changes.keySet().stream()
                        .filter(key -> key.startsWith("--"))
                        .map(key -> " " + key)
                        .collect(Collectors.joining());
        return Optional.of(new Remedy(
                "Keep the interval, and " + String.join("; ", changes.values()) + ".",
                "--interval " + Cell.plain(start.interval()) + options,
                settings));
    }

    private static ProblemEdits giveUp(
            DerivedProblem derived, List<Conflict> conflicts, ProblemEdits edits, Map<String, String> changes) {
        Optional<String> pinned = conflicts.stream()
                .filter(Conflict::isPin)
                .map(pin -> derived.routes().get(pin.variants().get(0)).id())
                .findFirst();
        if (pinned.isPresent()) {
            changes.put("--unpin '" + pinned.get() + "'", "free the start of " + pinned.get());
            return edits.withPin(pinned.get(), null);
        }
        Optional<Requirement> requirement = conflicts.stream()
                .map(Conflict::requirement)
                .filter(Objects::nonNull)
                .filter(each -> !each.isPhysical())
                .reduce((one, later) -> later);
        if (requirement.isPresent()) {
            changes.put(
                    "--without '" + requirement.get().id() + "'",
                    "do without \"" + requirement.get().describe() + "\"");
            return edits.switched(requirement.get().id(), false);
        }
        RouteGroup weakest = conflicts.stream()
                .flatMap(conflict -> conflict.variants().stream())
                .map(derived.routes()::get)
                .flatMap(route ->
                        derived.groups().stream().filter(group -> group.routes().contains(route)))
                .max(Comparator.comparingDouble(group -> group.routes().size() * group.headway()))
                .orElseThrow();
        int left = weakest.routes().size() - 1;
        changes.put(
                "frequency " + weakest.id(),
                left == 0
                        ? "leave out " + weakest.describe()
                        : "run " + weakest.describe() + " " + (left == 1 ? "once" : left + " times") + " in it");
        return edits.withFrequency(weakest.id(), left);
    }
}

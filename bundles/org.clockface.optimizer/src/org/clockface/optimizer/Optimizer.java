package org.clockface.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.OptimizerSettings.Method;
import org.clockface.optimizer.Solution.Status;
import org.clockface.optimizer.internal.CostNetwork;
import org.clockface.optimizer.internal.Deadline;
import org.clockface.optimizer.internal.ExactSearch;
import org.clockface.optimizer.internal.GeneticAlgorithm;
import org.clockface.optimizer.internal.HillClimbing;
import org.clockface.optimizer.internal.ValidTimetables;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Solves periodic problems, on the calling thread. The same seed gives the same result unless the time limit cuts in. */
public final class Optimizer {
    private static final int QUICK_STARTS = 5;
    private static final int DRAWS_PER_TIMETABLE = 4;

    private final Problem problem;
    private final CostNetwork network;
    private final Deadline deadline;
    private final Random random;

    private Optimizer(Problem problem, double timeLimit, long seed, IProgressMonitor monitor) {
        this.problem = problem;
        deadline = new Deadline(timeLimit, monitor);
        network = new CostNetwork(problem);
        random = new Random(seed);
    }

    /** Of the settings, the method, time limit and seed count. Returns up to {@code wanted} optimal timetables. */
    public static Solution solve(Problem problem, OptimizerSettings settings, int wanted, IProgressMonitor monitor)
            throws InputException {
        settings.validate();
        problem.validate();
        return new Optimizer(
                        problem, settings.timeLimit(), settings.seed(), SubMonitor.convert(monitor, "Optimizing", 1))
                .solve(settings.method(), wanted);
    }

    /** Draws valid timetables by randomized construction. There are fewer than wanted where they are too hard to find. */
    public static List<IntSequence> drawValid(Problem problem, long seed, int wanted, IProgressMonitor monitor) {
        Optimizer optimizer = new Optimizer(problem, Double.POSITIVE_INFINITY, seed, monitor);
        ValidTimetables valid = new ValidTimetables(optimizer.network, optimizer.random, optimizer.deadline);
        return IntStream.range(0, DRAWS_PER_TIMETABLE * wanted)
                .mapToObj(draw -> valid.draw())
                .flatMap(Optional::stream)
                .limit(wanted)
                .map(optimizer.network::startMinutes)
                .toList();
    }

    /** The objective Φ of the start minutes; empty where they are invalid. */
    public static OptionalDouble objective(Problem problem, IntSequence starts) {
        CostNetwork network = new CostNetwork(problem);
        return network.objective(network.cost(network.values(starts)));
    }

    private Solution solve(Method method, int wanted) {
        List<String> conflicts = network.impossibleTerms();
        if (!conflicts.isEmpty()) {
            return new Solution(
                    problem,
                    Status.INFEASIBLE,
                    List.of(),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    conflicts,
                    deadline.secondsUsed());
        }
        ValidTimetables valid = new ValidTimetables(network, random, deadline);
        Optional<int[]> start = method == Method.AUTO
                ? quickStart(valid)
                : new GeneticAlgorithm(network, valid, random, deadline).run();
        if (valid.provedNoneExists()) {
            return solution(List.of(), CostNetwork.FORBIDDEN);
        }
        if (method == Method.GENETIC) {
            return solution(start.stream().toList(), network.cost(network.unassigned()));
        }
        ExactSearch search = new ExactSearch(network, start, random, deadline);
        search.run();
        List<int[]> found = new ArrayList<>(search.best().stream().toList());
        Set<IntSequence> distinct =
                found.stream().map(network::startMinutes).collect(Collectors.toCollection(HashSet::new));
        for (int draw = 0; draw < DRAWS_PER_TIMETABLE * wanted && !found.isEmpty() && found.size() < wanted; draw++) {
            search.drawOptimum()
                    .filter(values -> distinct.add(network.startMinutes(values)))
                    .ifPresent(found::add);
        }
        return solution(found, search.lowerBound());
    }

    private Optional<int[]> quickStart(ValidTimetables valid) {
        return Stream.generate(valid::draw)
                .limit(QUICK_STARTS)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .map(values -> HillClimbing.improve(network, values, deadline))
                .min(Comparator.comparingLong(network::cost));
    }

    private Solution solution(List<int[]> found, long bound) {
        long cost = found.isEmpty() ? CostNetwork.FORBIDDEN : network.cost(found.get(0));
        Status status = found.isEmpty()
                ? (bound >= cost ? Status.INFEASIBLE : Status.UNKNOWN)
                : (bound >= cost ? Status.OPTIMAL : Status.FEASIBLE);
        return new Solution(
                problem,
                status,
                found.stream().map(network::startMinutes).toList(),
                network.objective(cost),
                network.objective(Math.min(cost, bound)),
                List.of(),
                deadline.secondsUsed());
    }
}

package org.clockface.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.Lock;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.retiming.Retimer;
import org.clockface.optimizer.retiming.RetimingInput;
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.RegularitySettings;
import org.clockface.simulation.Passengers;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * The main job: retime the operated timetable and simulate what that gains. Then the papers' experiment, which sets
 * optimized periodic timetables against random ones.
 *
 * @param comparison empty where no valid timetable was found
 */
public record Study(
        OperatingDay day,
        Assessment assessment,
        Optimization optimization,
        RetimingTrial trial,
        Optional<Comparison> comparison,
        List<Lock> locks,
        List<Experiment> experiments) {
    /**
     * Unless the settings name a window, retiming is measured over the whole day, and the periodic timetables from their
     * second hour, since the first fills the network.
     *
     * @param periodicWindow in which the periodic timetables are measured; null for the usual
     * @param addsRuns whether retiming may be simulated more often than the settings say
     */
    public static Study run(
            OperatingDay day,
            RetimingInput input,
            RegularitySettings regularity,
            SimulationSettings simulation,
            TimeWindow periodicWindow,
            boolean addsRuns,
            int threads,
            IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Study", 48);
        OptimizerSettings optimizer = input.optimizer();
        optimizer.validate();
        simulation.validate();
        SimulationSettings measured = simulation
                .withIncidents(List.of())
                .withWindow(Objects.requireNonNullElse(periodicWindow, usualWindow(optimizer)));
        TimeWindow generated = optimizer.window();
        InputException.require(
                measured.window().from() < generated.to() && measured.window().to() > generated.from(),
                "The measured window, " + measured.window() + ", lies outside the generated timetables, which run from "
                        + generated + ".");
        Assessment assessment = Assessor.assess(day, regularity, progress.split(1));
        RetimingTrial trial = RetimingTrial.run(
                day,
                Retimer.retime(input, threads, progress.split(10)),
                simulation.withIncidents(List.of()),
                addsRuns,
                threads,
                progress.split(3));
        Optimization optimization = Optimization.run(day, optimizer, progress.split(4));
        if (optimization.random().isEmpty()) {
            return new Study(day, assessment, optimization, trial, Optional.empty(), List.of(), List.of());
        }
        Contest contest = Contest.of(optimization, threads);
        progress.subTask("Simulating random and optimized timetables");
        Comparison comparison =
                contest.compare(measured, each -> Passengers.of(each, input.score()), progress.split(10));
        List<Experiment> experiments = new ArrayList<>();
        for (Experiment.Kind kind : Experiment.Kind.values()) {
            progress.subTask(kind.label());
            experiments.add(Experiment.run(kind, contest, measured, progress.split(6)));
        }
        return new Study(
                day,
                assessment,
                optimization,
                trial,
                Optional.of(comparison),
                Lock.of(optimization.solution().problem(), progress.split(2)),
                experiments);
    }

    public static TimeWindow usualWindow(OptimizerSettings optimizer) {
        TimeWindow generated = optimizer.window();
        return new TimeWindow(
                generated.from() + Math.min(ClockTime.HOUR, (generated.to() - generated.from()) / 2), generated.to());
    }

    /** Optimized and random, or none. */
    public List<SimulationResult> periodic() {
        return comparison.map(both -> List.of(both.optimized(), both.random())).orElse(List.of());
    }

    private Stream<SimulationResult> simulations() {
        return Stream.concat(trial.simulations().stream(), periodic().stream());
    }

    public List<String> warnings() {
        return Stream.concat(
                        assessment.warnings().stream(),
                        Stream.concat(
                                trial.retiming().warnings().stream(),
                                simulations().flatMap(result -> result.warnings().stream())))
                .distinct()
                .toList();
    }

    /** Whether timetables were found, and every run of them came to its end. */
    public boolean isComplete() {
        return comparison.isPresent()
                && simulations().allMatch(result -> result.deadlocks().isEmpty());
    }
}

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
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.RegularitySettings;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.Simulator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * The main job: assess the operated timetable, optimize, and simulate the operated, random and optimized timetables.
 *
 * @param comparison empty where no valid timetable was found
 */
public record Study(
        OperatingDay day,
        Assessment assessment,
        Optimization optimization,
        SimulationResult operated,
        Optional<Comparison> comparison,
        List<Lock> locks,
        List<Experiment> experiments) {
    /** Unless the settings name a window, the first hour of the generated timetables fills the network and is not measured. */
    public static Study run(
            OperatingDay day,
            RegularitySettings regularity,
            OptimizerSettings optimizer,
            SimulationSettings simulation,
            int threads,
            IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Study", 36);
        optimizer.validate();
        simulation.validate();
        SimulationSettings measured = simulation
                .withIncidents(List.of())
                .withWindow(Objects.requireNonNullElse(simulation.window(), usualWindow(optimizer)));
        TimeWindow generated = optimizer.window();
        InputException.require(
                measured.window().from() < generated.to() && measured.window().to() > generated.from(),
                "The measured window, " + measured.window() + ", lies outside the generated timetables, which run from "
                        + generated + ".");
        Assessment assessment = Assessor.assess(day, regularity, progress.split(1));
        SimulationResult operated =
                Simulator.simulate(day.withTrips("Operated", day.trips()), measured, threads, progress.split(1));
        Optimization optimization = Optimization.run(day, optimizer, progress.split(4));
        if (optimization.random().isEmpty()) {
            return new Study(day, assessment, optimization, operated, Optional.empty(), List.of(), List.of());
        }
        Contest contest = Contest.of(optimization, threads);
        progress.subTask("Simulating random and optimized timetables");
        Comparison comparison = contest.compare(measured, progress.split(10));
        List<Experiment> experiments = new ArrayList<>();
        for (Experiment.Kind kind : Experiment.Kind.values()) {
            progress.subTask(kind.label());
            experiments.add(Experiment.run(kind, contest, measured, progress.split(6)));
        }
        return new Study(
                day,
                assessment,
                optimization,
                operated,
                Optional.of(comparison),
                Lock.of(optimization.solution().problem(), progress.split(2)),
                experiments);
    }

    public static TimeWindow usualWindow(OptimizerSettings optimizer) {
        TimeWindow generated = optimizer.window();
        return new TimeWindow(
                generated.from() + Math.min(ClockTime.HOUR, (generated.to() - generated.from()) / 2), generated.to());
    }

    /** Optimized, random and operated, as far as there are any. */
    public List<SimulationResult> simulations() {
        return comparison
                .map(both -> List.of(both.optimized(), both.random(), operated))
                .orElse(List.of(operated));
    }

    public List<String> warnings() {
        return Stream.concat(
                        assessment.warnings().stream(),
                        simulations().stream().flatMap(result -> result.warnings().stream()))
                .distinct()
                .toList();
    }

    /** Whether timetables were found, and every run of them came to its end. */
    public boolean isComplete() {
        return comparison.isPresent()
                && simulations().stream().allMatch(result -> result.deadlocks().isEmpty());
    }
}

package org.clockface.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.simulation.Passengers;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.Simulator;
import org.eclipse.core.runtime.SubMonitor;

/** The random and the optimized timetables of a study, rolled out. */
record Contest(List<OperatingDay> random, List<OperatingDay> optimized, int threads) {
    static Contest of(Optimization optimization, int threads) {
        return new Contest(
                rollOut("Random", optimization.derived(), optimization.random()),
                rollOut(
                        "Optimized",
                        optimization.derived(),
                        optimization.solution().timetables()),
                threads);
    }

    private static List<OperatingDay> rollOut(String name, DerivedProblem derived, List<IntSequence> timetables) {
        return IntStream.range(0, timetables.size())
                .mapToObj(i -> derived.rollOut(name + " " + (i + 1), timetables.get(i)))
                .toList();
    }

    Contest only(Set<LineData> lines) {
        UnaryOperator<OperatingDay> reduce = day -> day.withTrips(
                day.timetable(),
                day.trips().stream()
                        .filter(trip -> lines.contains(trip.variant().line()))
                        .toList());
        return new Contest(
                random.stream().map(reduce).toList(),
                optimized.stream().map(reduce).toList(),
                threads);
    }

    /** Leaves the passengers out, which saves time. */
    Comparison compare(SimulationSettings settings, SubMonitor progress) throws InputException {
        return compare(settings, day -> Passengers.NONE, progress);
    }

    Comparison compare(SimulationSettings settings, Function<OperatingDay, Passengers> passengers, SubMonitor progress)
            throws InputException {
        progress.setWorkRemaining(random.size() + optimized.size());
        return new Comparison(
                simulate("Random", random, settings, passengers, progress),
                simulate("Optimized", optimized, settings, passengers, progress));
    }

    private SimulationResult simulate(
            String name,
            List<OperatingDay> days,
            SimulationSettings settings,
            Function<OperatingDay, Passengers> passengers,
            SubMonitor progress)
            throws InputException {
        List<SimulationResult> results = new ArrayList<>();
        for (OperatingDay day : days) {
            results.add(Simulator.simulate(
                    day, settings, passengers.apply(day), threads, progress.split(1, SubMonitor.SUPPRESS_ALL_LABELS)));
        }
        return SimulationResult.pool(name, results);
    }
}

package org.clockface.simulation.runtimes;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.Names;
import org.clockface.simulation.DrivingModel;
import org.clockface.simulation.Passengers;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.Simulator;
import org.clockface.simulation.internal.Messages;
import org.clockface.simulation.traffic.RunOutcome;
import org.clockface.simulation.traffic.Runs;
import org.clockface.simulation.traffic.Scenario;
import org.clockface.simulation.traffic.SimulatedTrip;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Finds each line's margin and each terminus's layover. */
public final class RunTimeSearch {
    /** No line gets more than this share on top of its mean times. */
    private static final double WIDEST_MARGIN = 0.32;

    private static final int HALVINGS = 6;
    private static final int RUNS = 6;

    private final OperatingDay today;
    private final SimulationSettings settings;
    private final double share;
    private final MeanTimes means;
    private final Map<String, Double> margins = new TreeMap<>(Names.NATURAL_ORDER);
    private final Map<RunTimes.Terminus, Integer> layovers = new LinkedHashMap<>();

    private RunTimeSearch(OperatingDay today, SimulationSettings settings, double share) throws InputException {
        this.today = today;
        this.settings = settings;
        this.share = share;
        means = new MeanTimes(new Scenario(today, settings));
        today.trips().forEach(trip -> margins.put(trip.variant().line().label(), 0.0));
    }

    /** The result is simulated with other draws than the search has seen. */
    public static RunTimes run(
            OperatingDay day,
            RunTimeSettings wanted,
            SimulationSettings asked,
            ScoreSettings score,
            int threads,
            IProgressMonitor monitor)
            throws InputException {
        wanted.validate();
        asked.validate();
        InputException.require(asked.modelInForce() != DrivingModel.PAPER, Messages.RunTimesNeedModel);
        SimulationSettings whole = asked.withIncidents(List.of()).withWindow(null);
        SubMonitor progress = SubMonitor.convert(monitor, Messages.FindingRunTimes, HALVINGS + 3);
        RunTimeSearch search = new RunTimeSearch(day, whole.withSeed(~whole.seed()), wanted.punctuality() / 100);
        search.findMargins(progress);
        OperatingDay realistic = search.timetable();
        return new RunTimes(
                wanted,
                day,
                realistic,
                Map.copyOf(search.margins),
                Map.copyOf(search.layovers),
                Simulator.simulate(day, whole, Passengers.of(day, score), threads, progress.split(1)),
                Simulator.simulate(realistic, whole, Passengers.of(realistic, score), threads, progress.split(1)));
    }

    /** All lines are tried at once, each at the middle of its own range. */
    private void findMargins(SubMonitor progress) throws InputException {
        progress.split(1);
        Set<String> late = lateLines();
        Map<String, Double> enough = new HashMap<>();
        late.forEach(line -> enough.put(line, WIDEST_MARGIN));
        double width = WIDEST_MARGIN;
        for (int i = 0; i < HALVINGS && !late.isEmpty(); i++) {
            progress.split(1);
            width /= 2;
            for (String line : late) {
                margins.put(line, enough.get(line) - width);
            }
            Set<String> stillLate = lateLines();
            late.stream()
                    .filter(line -> !stillLate.contains(line))
                    .forEach(line -> enough.put(line, margins.get(line)));
        }
        margins.putAll(enough);
    }

    private Set<String> lateLines() throws InputException {
        Scenario scenario = new Scenario(timetable(), settings);
        Map<String, IntSummaryStatistics> onTime = new HashMap<>();
        for (RunOutcome outcome : Runs.finished(scenario, RUNS)) {
            for (SimulatedTrip trip : scenario.trips()) {
                IntSummaryStatistics line =
                        onTime.computeIfAbsent(trip.trip().variant().line().label(), key -> new IntSummaryStatistics());
                IntStream.range(0, trip.trip().variant().lastCall())
                        .forEach(call -> line.accept(
                                outcome.delays()[trip.firstDeparture() + call] <= settings.onTime() ? 1 : 0));
            }
        }
        return onTime.keySet().stream()
                .filter(line -> onTime.get(line).getAverage() < share)
                .collect(Collectors.toSet());
    }

    /** With the margins as they stand. Layovers follow from a day on which no trip waits for its vehicle. */
    private OperatingDay timetable() throws InputException {
        List<TripData> trips = today.trips().stream()
                .map(trip ->
                        means.retimed(trip, margins.get(trip.variant().line().label())))
                .toList();
        Scenario scenario = new Scenario(
                today.withTrips(
                        RunTimes.TIMETABLE,
                        trips.stream().map(trip -> trip.inBlock("")).toList()),
                settings);
        Map<RunTimes.Terminus, DoubleStream.Builder> delays = new HashMap<>();
        for (RunOutcome outcome : Runs.finished(scenario, RUNS)) {
            scenario.trips().forEach(each -> delays.computeIfAbsent(
                            RunTimes.Terminus.of(each.trip()), key -> DoubleStream.builder())
                    .add(outcome.arrivals()[
                                    each.firstDeparture()
                                            + each.trip().variant().lastCall()
                                            - 1]
                            - each.trip().end()));
        }
        delays.forEach((terminus, all) -> layovers.put(
                terminus,
                60
                        * (int) Math.round(Math.max(
                                1,
                                (settings.turnaround()
                                                + new Percentile()
                                                        .evaluate(all.build().toArray(), 100 * share))
                                        / 60))));
        return today.withTrips(
                RunTimes.TIMETABLE, Relinking.of(today, trips, trip -> layovers.get(RunTimes.Terminus.of(trip))));
    }
}

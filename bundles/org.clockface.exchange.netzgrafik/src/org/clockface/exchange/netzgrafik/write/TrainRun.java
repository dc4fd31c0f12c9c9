package org.clockface.exchange.netzgrafik.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.exchange.framework.Service;
import org.clockface.model.Element;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Names;

/**
 * A train run to write.
 *
 * @param interval in minutes
 * @param window the minutes of the day at which its first and last trip start; empty for all day
 * @param back the times of the way back, over the same stations; empty for a one-way run
 */
record TrainRun(
        String category, String line, double interval, List<Integer> window, List<Call> calls, List<Call> back) {
    /** In minutes. A single trip takes the first. */
    private static final List<Integer> INTERVALS = List.of(60, 120, 30, 20, 15, 12, 10, 6, 5);

    /** Times are seconds of the day. */
    record Call(Station station, int arrival, int departure) {}

    /** From each earliest trip that is left, the interval that takes the most trips. */
    static List<TrainRun> ofSeries(Plan plan, OperatingDay day) {
        Map<String, Element> elements = Plans.index(plan);
        List<TrainRun> runs = new ArrayList<>();
        for (List<TripData> alike : day.trips().stream()
                .collect(Collectors.groupingBy(
                        trip -> List.of(trip.variant(), trip.timing()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Integer> left = alike.stream().map(TripData::start).collect(Collectors.toList());
            for (TripData trip : alike) {
                ToIntFunction<Integer> trips =
                        interval -> (int) Stream.iterate(trip.start(), left::contains, start -> start + 60 * interval)
                                .count();
                int interval =
                        INTERVALS.stream().max(Comparator.comparingInt(trips)).orElseThrow();
                int count = trips.applyAsInt(interval);
                IntStream.range(0, count).forEach(i -> left.remove(Integer.valueOf(trip.start() + 60 * i * interval)));
                if (count > 0) {
                    runs.add(new TrainRun(
                            trip.variant().line().category(),
                            trip.variant().line().label(),
                            interval,
                            List.of(trip.start() / 60, (trip.start() + 59) / 60 + (count - 1) * interval),
                            IntStream.rangeClosed(0, trip.variant().lastCall())
                                    .mapToObj(call -> new Call(
                                            (Station) elements.get(
                                                    trip.variant().station(call).id()),
                                            trip.arrival(call),
                                            trip.departure(call)))
                                    .toList(),
                            List.of()));
                }
            }
        }
        return runs;
    }

    /** A station that the plan lacks is added to it. Two services that are each other's way back become one run. */
    static List<TrainRun> ofFramework(Plan plan, List<Service> framework) {
        PlanBuilder builder = new PlanBuilder(plan);
        Map<String, Station> stations = new HashMap<>();
        plan.getStations()
                .forEach(station -> stations.putIfAbsent(Names.key(Plans.firstText(station.getName())), station));
        List<TrainRun> runs = new ArrayList<>();
        for (Service service : framework) {
            int hour = ClockTime.HOUR * Objects.requireNonNullElse(service.hour(), 0);
            TrainRun run = new TrainRun(
                    service.category(),
                    service.line(),
                    service.interval(),
                    List.of(),
                    service.stops().stream()
                            .map(stop -> new Call(
                                    stations.computeIfAbsent(
                                            Names.key(stop.station()), key -> builder.station(stop.station(), null)),
                                    hour + 60 * stop.arriving(),
                                    hour + 60 * stop.leaving()))
                            .toList(),
                    List.of());
            IntStream.range(0, runs.size())
                    .filter(i -> runs.get(i).returnsAs(run))
                    .findFirst()
                    .ifPresentOrElse(
                            i -> runs.set(
                                    i,
                                    new TrainRun(
                                            run.category,
                                            run.line,
                                            run.interval,
                                            run.window,
                                            runs.get(i).calls,
                                            run.calls)),
                            () -> runs.add(run));
        }
        return runs;
    }

    /** The editor sets the hour of the way back itself, so the minutes must repeat every hour. */
    private boolean returnsAs(TrainRun other) {
        return back.isEmpty()
                && 60 % interval == 0
                && interval == other.interval
                && category.equals(other.category)
                && line.equals(other.line)
                && calls.size() == other.calls.size()
                && IntStream.range(0, calls.size())
                        .allMatch(i -> calls.get(i).station == other.calls.get(calls.size() - 1 - i).station);
    }

    /** The editor shows the category before the name. */
    String name() {
        return (line + " ").startsWith(category + " ")
                ? line.substring(category.length()).strip()
                : line;
    }

    /** The full hours, in minutes, before the first departure of a run whose minutes do not repeat every hour. */
    int offset() {
        return 60
                * IntStream.range(0, 24)
                        .filter(hour -> (calls.get(0).departure / ClockTime.HOUR - hour) * 60 % interval == 0)
                        .findFirst()
                        .orElse(0);
    }
}

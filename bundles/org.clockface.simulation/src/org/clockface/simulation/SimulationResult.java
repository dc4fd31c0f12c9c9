package org.clockface.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The outcome of all runs. A run that ends in a deadlock is reported, and counts in no figure.
 *
 * @param perRun the figures of each finished run, by its number
 * @param histogram departures per run, in classes of {@link #HISTOGRAM_STEP} seconds; the last class is open
 * @param tripsByHour how many start in each hour of the day, from hour 0
 * @param connections how many could be missed
 * @param raisedSpeed the highest top speed that the timetable has asked for, in km/h; 0 where the usual ones do
 * @param fittedShare of the runs from stop to stop, the share whose times are fitted to measurements
 * @param doubt present where the delay says more about an assumption than about the timetable
 * @param seconds simulating alone
 */
public record SimulationResult(
        String timetable,
        SimulationSettings settings,
        int runs,
        Figures total,
        Map<Integer, Figures> perRun,
        List<Figures> lines,
        List<Figures> platforms,
        List<Figures> hours,
        List<Double> histogram,
        List<Double> tripsByHour,
        List<Waiting> waiting,
        int connections,
        List<TightLink> tightLinks,
        double raisedSpeed,
        double fittedShare,
        Optional<Doubt> doubt,
        List<String> deadlocks,
        List<String> warnings,
        double seconds) {
    public static final int HISTOGRAM_STEP = 10;
    public static final int HISTOGRAM_CLASSES = 31;

    /**
     * How often and how long in a run vehicles were held up for a platform, switch or single track.
     *
     * @param station the id of the station at or before it
     * @param causes the seconds by who waited for whom, such as "1 for 3"
     */
    public record Waiting(
            String id, String place, String station, double times, double seconds, Map<String, Double> causes) {}

    /** A stretch between two platforms that some trips cannot drive in their scheduled time. */
    public record TightLink(
            String from, String to, double metres, int trips, int scheduledSeconds, double neededSeconds) {}

    public SimulationResult {
        perRun = Map.copyOf(perRun);
        lines = List.copyOf(lines);
        platforms = List.copyOf(platforms);
        hours = List.copyOf(hours);
        histogram = List.copyOf(histogram);
        tripsByHour = List.copyOf(tripsByHour);
        waiting = waiting.stream()
                .sorted(Comparator.comparingDouble(Waiting::seconds).reversed().thenComparing(Waiting::id))
                .toList();
        tightLinks = List.copyOf(tightLinks);
        deadlocks = List.copyOf(deadlocks);
        warnings = List.copyOf(warnings);
    }

    /** The mean of several timetables with the same trips. Where there are several, the intervals are over them. */
    public static SimulationResult pool(String name, List<SimulationResult> all) {
        List<SimulationResult> parts = all.stream().anyMatch(part -> part.runs > 0)
                ? all.stream().filter(part -> part.runs > 0).toList()
                : all;
        SimulationResult first = parts.get(0);
        Function<List<Figures>, Figures> mean = group -> parts.size() == 1 ? group.get(0) : Figures.pool(group);
        List<Double> histogram = IntStream.range(0, HISTOGRAM_CLASSES)
                .mapToObj(i -> parts.stream()
                                .mapToDouble(part -> part.histogram.get(i))
                                .sum()
                        / parts.size())
                .toList();
        List<Waiting> waiting = merge(
                parts,
                SimulationResult::waiting,
                Waiting::id,
                group -> new Waiting(
                        group.get(0).id,
                        group.get(0).place,
                        group.get(0).station,
                        group.stream().mapToDouble(Waiting::times).sum() / parts.size(),
                        group.stream().mapToDouble(Waiting::seconds).sum() / parts.size(),
                        group.stream()
                                .flatMap(place -> place.causes.entrySet().stream())
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, cause -> cause.getValue() / parts.size(), Double::sum))));
        List<Double> tripsByHour = IntStream.range(
                        0,
                        parts.stream()
                                .mapToInt(part -> part.tripsByHour.size())
                                .max()
                                .orElse(0))
                .mapToObj(hour -> parts.stream()
                        .mapToDouble(part -> part.tripsIn(hour))
                        .average()
                        .orElse(0))
                .toList();
        Map<Integer, Figures> perRun = parts.stream()
                .flatMap(part -> part.perRun.entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.mapping(
                                Map.Entry::getValue, Collectors.collectingAndThen(Collectors.toList(), mean))));
        return new SimulationResult(
                name,
                first.settings,
                parts.stream().mapToInt(SimulationResult::runs).sum(),
                mean.apply(parts.stream().map(SimulationResult::total).toList()),
                perRun,
                merge(parts, SimulationResult::lines, Figures::id, mean),
                merge(parts, SimulationResult::platforms, Figures::id, mean),
                merge(parts, SimulationResult::hours, Figures::id, mean),
                histogram,
                tripsByHour,
                waiting,
                first.connections,
                first.tightLinks,
                first.raisedSpeed,
                first.fittedShare,
                parts.stream().flatMap(part -> part.doubt.stream()).findFirst(),
                all.stream().flatMap(part -> part.deadlocks.stream()).toList(),
                all.stream().flatMap(part -> part.warnings.stream()).distinct().toList(),
                all.stream().mapToDouble(SimulationResult::seconds).sum());
    }

    private static <T> List<T> merge(
            List<SimulationResult> parts,
            Function<SimulationResult, List<T>> items,
            Function<T, String> id,
            Function<List<T>, T> mean) {
        Map<String, List<T>> groups = new LinkedHashMap<>();
        parts.forEach(part -> items.apply(part)
                .forEach(item -> groups.computeIfAbsent(id.apply(item), key -> new ArrayList<>())
                        .add(item)));
        return groups.values().stream().map(mean).toList();
    }

    public double tripsIn(int hour) {
        return hour < tripsByHour.size() ? tripsByHour.get(hour) : 0;
    }

    /** This result less the other, run by run. Runs of one number meet the same disturbances, so chance mostly cancels. */
    public Estimate lessByRun(SimulationResult other, Measure measure) {
        return Estimate.of(perRun.keySet().stream()
                .sorted()
                .filter(other.perRun::containsKey)
                .mapToDouble(run ->
                        perRun.get(run).mean(measure) - other.perRun.get(run).mean(measure)));
    }
}

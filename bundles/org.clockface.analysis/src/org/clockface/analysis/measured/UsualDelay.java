package org.clockface.analysis.measured;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.VariantData;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** How late a line leaves a station for the next one, in seconds: the mean, below 0 where early, and the standard deviation. */
public record UsualDelay(String line, String station, String towards, int mean, int deviation) {
    private static final int LEAST_RECORDS = 30;

    /** A longer delay is an incident, and counts as this long. */
    private static final int REACH = 240;

    public UsualDelay {
        Stream.of(line, station, towards).forEach(Objects::requireNonNull);
        deviation = Math.max(1, deviation);
    }

    public static List<String> key(VariantData variant, int call) {
        return List.of(
                variant.line().label(),
                variant.station(call).name(),
                variant.station(call + 1).name());
    }

    public List<String> key() {
        return List.of(line, station, towards);
    }

    public static List<UsualDelay> of(Recording recording) {
        Map<List<String>, StreamingStatistics> all = new LinkedHashMap<>();
        recording.days().stream()
                .flatMap(day -> day.trips().stream())
                .collect(Collectors.groupingBy(
                        trip -> trip.planned().variant(), LinkedHashMap::new, Collectors.toList()))
                .forEach((variant, trips) -> IntStream.range(0, variant.lastCall())
                        .forEach(call -> {
                            StreamingStatistics delays =
                                    all.computeIfAbsent(key(variant, call), key -> new StreamingStatistics());
                            trips.stream()
                                    .filter(trip -> trip.leaves(call))
                                    .forEach(trip ->
                                            delays.addValue(Math.max(-REACH, Math.min(REACH, trip.delay(call)))));
                        }));
        return all.entrySet().stream()
                .filter(each -> each.getValue().getN() >= LEAST_RECORDS)
                .map(each -> new UsualDelay(
                        each.getKey().get(0),
                        each.getKey().get(1),
                        each.getKey().get(2),
                        (int) Math.round(each.getValue().getMean()),
                        (int) Math.round(each.getValue().getStandardDeviation())))
                .toList();
    }
}

package org.clockface.analysis.score;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.analysis.internal.Messages;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Names;
import org.clockface.model.values.TimeWindow;

/**
 * Who is assumed to travel: the pairs of stations with a frequent direct service. Two timetables are compared under the
 * same demand.
 *
 * @param shares of all passengers, by pair; they add up to 1 unless there is no pair
 */
public record Demand(ScoreSettings settings, Map<Pair, Double> shares, List<String> warnings) {
    private static final int NAMES_SHOWN = 5;

    /** A station and a later one, by their names. */
    public record Pair(String from, String to) {}

    /** With boardings, a pair weighs as much as the product of its two stations' counts. */
    public static Demand of(OperatingDay day, ScoreSettings settings) {
        TimeWindow hours = settings.hours();
        double least = settings.leastTrips() * (hours.to() - hours.from()) / ClockTime.HOUR;
        Map<Pair, Double> shares = new LinkedHashMap<>();
        Relations.directRides(day).forEach((rides, pairs) -> {
            if (rides.stream()
                            .flatMapToInt(ride -> ride.times(day))
                            .filter(hours::contains)
                            .count()
                    >= least) {
                pairs.forEach(pair -> shares.put(pair, 1.0));
            }
        });
        List<String> warnings = settings.boardings().isEmpty() ? List.of() : weigh(shares, day, settings.boardings());
        shares.values().removeIf(share -> share == 0);
        double sum = shares.values().stream().mapToDouble(share -> share).sum();
        shares.replaceAll((pair, share) -> share / sum);
        return new Demand(settings, Collections.unmodifiableMap(shares), warnings);
    }

    private static List<String> weigh(
            Map<Pair, Double> shares, OperatingDay day, List<ScoreSettings.Boardings> boardings) {
        Map<String, Double> byKey = new HashMap<>();
        boardings.forEach(each -> byKey.merge(Names.key(each.station()), each.count(), Double::sum));
        List<String> stations = shares.keySet().stream()
                .flatMap(pair -> Stream.of(pair.from(), pair.to()))
                .distinct()
                .toList();
        Map<String, Double> counts = new HashMap<>();
        stations.forEach(name -> counts.compute(name, (key, none) -> byKey.get(Names.key(name))));
        if (counts.isEmpty()) {
            return List.of(Messages.BoardingsNameNoStation);
        }
        double median = counts.values().stream().sorted().toList().get(counts.size() / 2);
        shares.replaceAll(
                (pair, one) -> counts.getOrDefault(pair.from(), median) * counts.getOrDefault(pair.to(), median));
        Set<String> served = day.stations().stream()
                .map(station -> Names.key(station.name()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        listing(
                                Texts.format(Messages.StationsWithoutBoardingsWhichCount, Texts.plain(median)),
                                stations.stream().filter(name -> !counts.containsKey(name))),
                        listing(
                                Messages.BoardingsThatNameNoStation,
                                boardings.stream()
                                        .map(ScoreSettings.Boardings::station)
                                        .filter(name -> !served.contains(Names.key(name)))))
                .toList();
    }

    private static Stream<String> listing(String lead, Stream<String> names) {
        List<String> all = names.toList();
        return all.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        all.size() > NAMES_SHOWN
                                ? Texts.format(
                                        Messages.AndMore,
                                        lead,
                                        all.size(),
                                        all.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ")))
                                : lead + " (" + all.size() + "): "
                                        + all.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ")) + ".");
    }
}

package org.clockface.analysis.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Names;
import org.clockface.model.values.TimeWindow;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.MapOverlay;
import org.clockface.report.Section;
import org.clockface.report.map.NetworkPicture;

/** Shows a day's clashes and planned waiting. */
public final class ScoreReport {
    private static final List<Integer> LIMITS = List.of(3, 10, 30, 100);

    private ScoreReport() {}

    public static String seconds(double value) {
        return Cell.format(value, 1) + (Double.isNaN(value) ? "" : " s");
    }

    public static String clashes(long count) {
        return Cell.format(count, 0) + (count == 1 ? " clash" : " clashes");
    }

    public static Content.KeyFigures figures(OperatingDay day, Score score, ScoreSettings settings) {
        return new Content.KeyFigures(List.of(
                new Content.KeyFigure(
                        "Planned wait", seconds(score.waiting()), waitDetail(day, score, settings.hours()), "How long someone who comes to the stop at random waits for a direct trip, on average, if all runs to plan."),
                new Content.KeyFigure(
                        "Clashes", Cell.format(score.clashes().size(), 0), "departures in each other's way", "Departures that follow another from the same platform too closely, or meet one on single track. One of the two vehicles must wait.")));
    }

    private static String waitDetail(OperatingDay day, Score score, TimeWindow hours) {
        if (Double.isNaN(score.waiting())) {
            return "no service is frequent";
        }
        boolean covered = day.trips().get(0).start() <= hours.from() + ClockTime.HOUR
                && day.trips().get(day.trips().size() - 1).start() >= hours.to() - ClockTime.HOUR;
        return covered ? "for someone who comes at random" : "too high: no trips run in part of " + hours;
    }

    /** The figures, the map, and a row for each spot with clashes. */
    public static Section section(OperatingDay day, Score score, ScoreSettings settings) {
        List<Content> contents =
                new ArrayList<>(List.of(figures(day, score, settings), new Content.Paragraph(method(settings))));
        contents.addAll(map("Clashes", day, score));
        Map<Spot, List<Spot.Clash>> bySpot = new IdentityHashMap<>();
        score.clashes().forEach(clash -> bySpot.computeIfAbsent(clash.spot(), key -> new ArrayList<>())
                .add(clash));
        contents.add(Content.DataTable.of(
                "Where departures clash",
                List.of("Place", "Clashes", "First at", "Lines"),
                score.clashes().stream()
                        .filter(clash -> bySpot.get(clash.spot()).get(0) == clash)
                        .map(clash -> bySpot.get(clash.spot()))
                        .sorted(Comparator.comparingInt(same -> -same.size()))
                        .toList(),
                same -> same.get(0).spot().station().id(),
                same -> List.of(
                        Cell.of(same.get(0).spot().name()),
                        Cell.of(same.size()),
                        Cell.of(ClockTime.format(Math.max(0, same.get(0).firstTime()))),
                        Cell.of(same.stream()
                                .flatMap(clash -> Stream.of(clash.first(), clash.second()))
                                .map(visit -> day.trips()
                                        .get(visit.trip())
                                        .variant()
                                        .line()
                                        .label())
                                .distinct()
                                .sorted(Names.NATURAL_ORDER)
                                .collect(Collectors.joining(", "))))));
        return new Section("Waiting and clashes", contents);
    }

    public static String method(ScoreSettings settings) {
        return "A clash is a departure less than " + settings.clashGap()
                + " s after another from a platform that has no room for both, or a conflict on single track or at a stated switch. "
                + "The wait is that of someone who comes at random from " + settings.hours() + " and waits "
                + Cell.plain(settings.longestWait()) + " minutes at most, over all pairs of stations with "
                + Cell.plain(settings.leastTrips()) + " direct trips an hour or more. "
                + (settings.boardings().isEmpty()
                        ? "All pairs count alike, since no boardings are given."
                        : "Boardings weigh the pairs.");
    }

    /** The clashes of each station. */
    public static MapOverlay overlay(String title, Score score) {
        Map<String, MapOverlay.Value> stations = new HashMap<>();
        score.clashes().stream()
                .collect(Collectors.groupingBy(clash -> clash.spot().station().id(), Collectors.counting()))
                .forEach((station, count) -> stations.put(
                        station,
                        new MapOverlay.Value(
                                (int) LIMITS.stream()
                                        .filter(limit -> count >= limit)
                                        .count(),
                                clashes(count))));
        return new MapOverlay(
                title, List.of("1 or 2", "3 to 9", "10 to 29", "30 to 99", "100 or more"), stations, Map.of());
    }

    /** None without clashes, or where the stations have no positions. */
    public static List<Content> map(String title, OperatingDay day, Score score) {
        return NetworkPicture.of(day, overlay(title, score))
                .filter(picture -> !score.clashes().isEmpty())
                .<Content>map(picture -> new Content.Chart(title, "The day's clashes at each station.", picture))
                .stream()
                .toList();
    }
}

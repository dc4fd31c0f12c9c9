package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Problem;
import org.clockface.report.Cell;

/** Chooses the interval, and for each line and direction the routes that stand for it. */
final class RouteChoice {
    /** A direction with fewer trips than this share of its line's busiest is depot runs or the like. */
    private static final double MIN_SHARE_OF_LINE = 0.25;

    /** A direction that runs this rarely against the interval and the busiest line would be multiplied beyond sense. */
    private static final double MIN_SHARE_OF_INTERVALS = 0.2;

    private static final int MAX_NAMES = 12;

    private final Grid grid;
    private final double interval;
    private final double proposedInterval;
    private final ProblemEdits edits;
    private final List<RouteGroup> groups = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    RouteChoice(OperatingDay day, OptimizerSettings settings) {
        TimeWindow window = settings.window();
        edits = settings.edits();
        List<TripData> trips = day.trips().stream()
                .filter(trip -> window.contains(trip.start()))
                .toList();
        assumptions.add(
                trips.isEmpty()
                        ? "No trip starts from " + window + ", so routes and run times are those of the whole day."
                        : "Routes and run times are the commonest ones of the trips that start from " + window
                                + ", rounded to the grid.");
        trips = trips.isEmpty() ? day.trips() : trips;
        List<LineDirection> directions = mainDirections(trips);
        proposedInterval = proposeInterval(directions);
        interval = Objects.requireNonNullElse(settings.interval(), proposedInterval);
        grid = Grid.of(interval, settings.halfMinutes());
        if (settings.interval() == null) {
            assumptions.add("The interval of " + Cell.plain(interval)
                    + " minutes is proposed: it is the headway of the median trip's line and direction.");
        }
        int busiest = directions.stream().mapToInt(LineDirection::trips).max().orElseThrow();
        for (LineDirection direction : directions) {
            groups.add(group(
                    direction,
                    interval / direction.headway() >= MIN_SHARE_OF_INTERVALS
                            || direction.trips() >= MIN_SHARE_OF_INTERVALS * busiest));
        }
        edits.frequencies().keySet().stream()
                .filter(id -> !ids.contains(id))
                .forEach(id -> assumptions.add(
                        "The frequency of " + id + " is not used, since there is no such direction here."));
        noteWhatIsLeftOut(day, trips);
    }

    Grid grid() {
        return grid;
    }

    double proposedInterval() {
        return proposedInterval;
    }

    List<RouteGroup> groups() {
        return groups;
    }

    List<String> assumptions() {
        return assumptions;
    }

    private static List<LineDirection> mainDirections(List<TripData> trips) {
        Map<List<Object>, List<TripData>> byLine = new LinkedHashMap<>();
        trips.stream()
                .sorted(Comparator.comparingInt(trip -> trip.variant().line().index()))
                .forEachOrdered(trip -> byLine.computeIfAbsent(
                                List.of(
                                        trip.variant().line().label(),
                                        trip.variant().line().mode()),
                                key -> new ArrayList<>())
                        .add(trip));
        return byLine.values().stream()
                .map(LineDirection::of)
                .flatMap(all -> all.stream()
                        .filter(direction -> direction.trips()
                                >= MIN_SHARE_OF_LINE * all.get(0).trips())
                        .sorted(Comparator.comparingInt(
                                direction -> direction.mainVariant().direction())))
                .toList();
    }

    private static int proposeInterval(List<LineDirection> directions) {
        double[] headways = directions.stream()
                .flatMapToDouble(direction -> Collections.nCopies(direction.trips(), direction.headway()).stream()
                        .mapToDouble(headway -> headway))
                .sorted()
                .toArray();
        return (int) Math.round(Math.max(2, Math.min(60, headways[headways.length / 2])));
    }

    /** Shares the direction's trips in an interval among its patterns, by the method of Sainte-Laguë. */
    private RouteGroup group(LineDirection direction, boolean isFrequent) {
        double headway = direction.headway();
        String label = direction.line().label();
        int number = Math.max(0, direction.mainVariant().direction() - 1);
        while (!ids.add(label + "/" + number)) {
            number++;
        }
        String id = label + "/" + number;
        int count = Math.min(
                Problem.MAX_VARIANTS,
                edits.frequencies()
                        .getOrDefault(id, isFrequent ? (int) Math.max(1, Math.round(interval / headway)) : 0));
        int[] shares = new int[direction.patterns().size()];
        List<PeriodicRoute> routes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int pattern = IntStream.range(0, shares.length)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            each -> direction.patterns().get(each).size() / (2.0 * shares[each] + 1)))
                    .orElseThrow();
            shares[pattern]++;
            String variant = id + (i == 0 ? "" : "." + (i + 1));
            int chosen = edits.patterns().getOrDefault(variant, pattern);
            routes.add(PeriodicRoute.of(
                    variant,
                    commonestTiming(direction.patterns().get(chosen >= 0 && chosen < shares.length ? chosen : pattern)),
                    grid.stepSeconds()));
        }
        double planned = interval / count;
        if (count > 0 && Double.isFinite(headway) && Math.abs(planned - headway) > 0.1 * headway) {
            assumptions.add("Line " + label + " to "
                    + routes.get(0).destination().name() + " runs every " + Cell.format(headway, 1)
                    + " minutes today, and every " + Cell.format(planned, 1) + " here.");
        }
        return new RouteGroup(
                id,
                headway,
                direction.patterns().stream().map(same -> same.get(0).variant()).toList(),
                routes);
    }

    private static TripData commonestTiming(List<TripData> trips) {
        return Collections.max(
                        trips.stream()
                                .collect(Collectors.groupingBy(
                                        TripData::timing, LinkedHashMap::new, Collectors.toList()))
                                .values(),
                        Comparator.comparingInt(List::size))
                .get(0);
    }

    private void noteWhatIsLeftOut(OperatingDay day, List<TripData> trips) {
        List<VariantData> chosen = groups.stream()
                .flatMap(group -> group.routes().stream())
                .map(PeriodicRoute::variant)
                .toList();
        Set<List<PointData>> patterns = chosen.stream().map(VariantData::calls).collect(Collectors.toSet());
        long others = trips.stream()
                .filter(trip -> !patterns.contains(trip.variant().calls()))
                .count();
        if (others > 0) {
            assumptions.add("Left out: the stop patterns of " + others + " of those " + trips.size()
                    + " trips, such as depot runs and rarer branches.");
        }
        Set<String> lines =
                chosen.stream().map(variant -> variant.line().label()).collect(Collectors.toSet());
        note(
                "Lines left out, by you or as they run too rarely in the window: ",
                day.lines().stream().map(LineData::label).filter(label -> !lines.contains(label)));
        Set<StationData> served = chosen.stream()
                .flatMap(variant -> variant.calls().stream())
                .map(PointData::station)
                .collect(Collectors.toSet());
        note(
                "Stations that the chosen routes do not serve: ",
                day.stations().stream()
                        .filter(station -> !served.contains(station))
                        .map(StationData::name));
    }

    private void note(String lead, Stream<String> names) {
        List<String> all = names.distinct().toList();
        if (!all.isEmpty()) {
            assumptions.add(lead
                    + all.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))
                    + (all.size() > MAX_NAMES ? " and " + (all.size() - MAX_NAMES) + " more." : "."));
        }
    }
}

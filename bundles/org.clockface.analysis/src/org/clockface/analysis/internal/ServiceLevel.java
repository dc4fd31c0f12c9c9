package org.clockface.analysis.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.analysis.NetworkOverlay;
import org.clockface.analysis.OverlayChart;
import org.clockface.analysis.PlanAnalysis;
import org.clockface.model.Plan;
import org.clockface.model.days.DayFaults;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.MapOverlay;
import org.clockface.report.Section;
import org.clockface.report.drawing.BarChart;
import org.clockface.report.drawing.Palette;
import org.eclipse.core.runtime.IProgressMonitor;

/** How much service a day has: by line, by hour, and on each link. */
public final class ServiceLevel implements PlanAnalysis, NetworkOverlay {
    /** The trips a day, both ways together, from which each further level starts. */
    private static final List<Integer> STEPS = List.of(40, 100, 200, 400);

    @Override
    public Calculation prepare(Plan plan, OperatingDay day) {
        return monitor -> List.of(
                new Section(
                        "Service",
                        Stream.concat(
                                        DayFaults.of(day).stream().map(Content.Caution::new),
                                        Stream.of(figures(day), byLine(day)))
                                .toList()),
                Section.of("By Hour", byHour(day)),
                Section.of("By Link", OverlayChart.of(day, compute(day, monitor))));
    }

    private static double kilometres(OperatingDay day) {
        return day.trips().stream()
                        .mapToDouble(trip ->
                                trip.variant().metresBetween(0, trip.variant().lastCall()))
                        .sum()
                / 1000;
    }

    private static double hours(OperatingDay day) {
        return day.trips().stream()
                        .mapToDouble(trip -> trip.end() - trip.start())
                        .sum()
                / ClockTime.HOUR;
    }

    private static Content figures(OperatingDay day) {
        return new Content.KeyFigures(List.of(
                new Content.KeyFigure("Trips", Cell.format(day.trips().size(), 0), "", "The trips that run on this day."),
                new Content.KeyFigure("Kilometres", Cell.format(kilometres(day), 0), "with passengers", "The length of all trips together."),
                new Content.KeyFigure("Hours", Cell.format(hours(day), 1), "without layovers", "The time of all trips together, from their first departure to their last arrival."),
                new Content.KeyFigure("Vehicles", Cell.format(day.peakVehicles(), 0), "out at once, by the blocks", "The most vehicles that are in service at the same moment.")));
    }

    private static Content byLine(OperatingDay day) {
        Map<String, List<TripData>> trips = day.trips().stream()
                .collect(Collectors.groupingBy(trip -> trip.variant().line().label()));
        Set<String> listed = new HashSet<>();
        return Content.DataTable.of(
                "Lines",
                List.of("Line", "Trips", "First", "Last", "Kilometres", "Hours", "Speed (km/h)"),
                day.lines().stream().filter(line -> listed.add(line.label())).toList(),
                LineData::id,
                line -> {
                    OperatingDay its = day.withTrips(day.timetable(), trips.get(line.label()));
                    double kilometres = kilometres(its);
                    double hours = hours(its);
                    return List.of(
                            Cell.of(line.label()),
                            Cell.of(its.trips().size()),
                            Cell.of(ClockTime.format(its.trips().get(0).start())),
                            Cell.of(ClockTime.format(
                                    its.trips().get(its.trips().size() - 1).start())),
                            Cell.of(kilometres, 1),
                            Cell.of(hours, 1),
                            Cell.of(hours > 0 ? kilometres / hours : Double.NaN, 1));
                });
    }

    private static Content byHour(OperatingDay day) {
        TreeMap<Integer, Long> starts = day.trips().stream()
                .collect(Collectors.groupingBy(
                        trip -> trip.start() / ClockTime.HOUR, TreeMap::new, Collectors.counting()));
        List<Integer> hours = IntStream.rangeClosed(starts.firstKey(), starts.lastKey())
                .boxed()
                .toList();
        return new Content.Chart(
                "Trips by hour",
                "Each trip counts in the hour in which it starts.",
                BarChart.draw(
                        hours.stream().map(String::valueOf).toList(),
                        List.of(new BarChart.Series(
                                "Trips",
                                Palette.BLUE,
                                hours.stream()
                                        .map(hour ->
                                                starts.getOrDefault(hour, 0L).doubleValue())
                                        .toList())),
                        "Hour",
                        "Trips"));
    }

    @Override
    public MapOverlay compute(OperatingDay day, IProgressMonitor monitor) {
        Map<Set<String>, Long> trips = new HashMap<>();
        day.trips().stream()
                .collect(Collectors.groupingBy(TripData::variant, Collectors.counting()))
                .forEach((variant, count) -> IntStream.range(0, variant.lastCall())
                        .forEach(call -> trips.merge(
                                MapOverlay.link(
                                        variant.station(call).id(),
                                        variant.station(call + 1).id()),
                                count,
                                Long::sum)));
        Map<Set<String>, MapOverlay.Value> links = new HashMap<>();
        trips.forEach((ends, count) -> links.put(
                ends,
                new MapOverlay.Value(
                        (int) STEPS.stream().filter(step -> count >= step).count(), Cell.count(count, "trip"))));
        return new MapOverlay(
                "Trips a day, both ways",
                Stream.concat(Stream.of("under " + STEPS.get(0)), STEPS.stream().map(step -> "from " + step))
                        .toList(),
                Map.of(),
                links);
    }
}

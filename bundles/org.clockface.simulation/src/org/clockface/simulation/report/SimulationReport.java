package org.clockface.simulation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Mode;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Names;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.Chart;
import org.clockface.report.Content.DataTable;
import org.clockface.report.Content.KeyFigure;
import org.clockface.report.Section;
import org.clockface.report.drawing.BarChart;
import org.clockface.report.drawing.Palette;
import org.clockface.simulation.DwellRule;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.traffic.Route;

/** Shows the result of a simulation, or of several side by side. */
public final class SimulationReport {
    private static final List<String> COLOURS = List.of(Palette.BLUE, Palette.ORANGE, Palette.MUTED);
    private static final int TAIL_FROM_CLASS = 60 / SimulationResult.HISTOGRAM_STEP;

    private SimulationReport() {}

    public static List<Section> sections(SimulationResult result, List<Content> map) {
        List<Content> overview = headline(result);
        if (result.runs() == 0) {
            return List.of(new Section("Simulation", overview));
        }
        overview.addAll(map);
        overview.addAll(charts(List.of(result)));
        return List.of(
                new Section("Simulation", overview),
                Section.of("Lines", table("Line", result.lines())),
                Section.of(
                        "Platforms",
                        table(
                                "Platform",
                                result.platforms().stream()
                                        .sorted(Comparator.comparing(platform -> -platform.mean(Measure.MEAN_DELAY)))
                                        .toList())),
                Section.of("Waiting", waiting(result)),
                tightLinks(result),
                assumptions(result.settings()));
    }

    /** The headline and a row for each line, for a terminal. */
    public static Section brief(SimulationResult result) {
        List<Content> contents = headline(result);
        if (result.runs() > 0) {
            contents.add(table("Line", result.lines()));
        }
        return new Section("Simulation", contents);
    }

    private static List<Content> headline(SimulationResult result) {
        Figures total = result.total();
        List<Content> contents = new ArrayList<>();
        result.doubt().ifPresent(doubt -> contents.add(new Content.Caution(doubt.describe())));
        result.deadlocks().stream().limit(3).forEach(deadlock -> contents.add(new Content.Caution(deadlock)));
        if (!result.deadlocks().isEmpty()) {
            contents.add(new Content.Caution(result.runs() + " of "
                    + Cell.count(result.settings().runs(), "run") + " finished, and only those count."));
        }
        contents.add(new Content.KeyFigures(List.of(
                new KeyFigure(
                        "Mean delay",
                        total.get(Measure.MEAN_DELAY).format(1) + " s",
                        Cell.format(total.mean(Measure.KNOCK_ON_DELAY), 1) + " s caused by other vehicles", "How late a departure is on average, counting those that are on time."),
                new KeyFigure(
                        "Delayed departures",
                        Cell.format(total.mean(Measure.DELAYED_DEPARTURES), 0),
                        "of " + Cell.format(total.mean(Measure.DEPARTURES), 0)
                                + (Double.isNaN(total.mean(Measure.MEAN_DELAY_OF_DELAYED))
                                        ? ""
                                        : ", by " + Cell.format(total.mean(Measure.MEAN_DELAY_OF_DELAYED), 1)
                                                + " s on average"), "Departures that are a second or more late, in one simulated day."),
                new KeyFigure("60 s or more", total.get(Measure.OVER_60).format(0), "departures in a run", "Departures that are a minute or more late, in one simulated day."),
                new KeyFigure("Runs", Cell.format(result.runs(), 0), "± is the 95% interval", "How often the day was driven, each time with other chance events. More runs make the figures more certain."))));
        contents.add(PassengerReport.figures(result));
        if (result.raisedSpeed() > 0) {
            contents.add(new Content.Paragraph("Top speeds come from the timetable, which needs up to "
                    + Cell.plain(result.raisedSpeed()) + " km/h. --max-speed sets one for all."));
        }
        if (!result.tightLinks().isEmpty()) {
            contents.add(
                    new Content.Paragraph("On " + Cell.count(result.tightLinks().size(), "link")
                            + ", some trips have less time than driving takes. Feeds often round to whole minutes."));
        }
        return contents;
    }

    /** The histogram, its tail, the delay by line, hour and cause, and the trips per hour, with a series for each of up to three results. */
    public static List<Content> charts(List<SimulationResult> results) {
        return List.of(
                histogram(results, 0, "Delays", "Departures by their delay. The last class is open."),
                histogram(results, TAIL_FROM_CLASS, "Delays of 60 s or more", "The tail of the same histogram."),
                meanDelays(results, SimulationResult::lines, "Line"),
                meanDelays(results, SimulationResult::hours, "Hour"),
                causes(results),
                tripsPerHour(results));
    }

    private static Chart causes(List<SimulationResult> results) {
        List<Measure> measures =
                List.of(Measure.MEAN_DELAY, Measure.OWN_DELAY, Measure.KNOCK_ON_DELAY, Measure.MEAN_DELAY_OF_DELAYED);
        return new Chart(
                "Mean delays",
                "Own delay would arise with each vehicle alone. Other vehicles cause the knock-on delay.",
                BarChart.draw(
                        List.of("All departures", "Own part", "Knock-on part", "Delayed departures"),
                        series(results, result -> measures.stream()
                                .map(result.total()::mean)
                                .toList()),
                        "",
                        "Seconds"));
    }

    private static Chart tripsPerHour(List<SimulationResult> results) {
        List<Integer> hours = IntStream.range(
                        0,
                        results.stream()
                                .mapToInt(result -> result.tripsByHour().size())
                                .max()
                                .orElse(0))
                .boxed()
                .dropWhile(hour -> results.stream().allMatch(result -> result.tripsIn(hour) == 0))
                .toList();
        return new Chart(
                "Trips per hour",
                "By the hour in which they really start.",
                BarChart.draw(
                        hours.stream()
                                .map(hour -> ClockTime.format(hour * ClockTime.HOUR))
                                .toList(),
                        series(
                                results,
                                result -> hours.stream().map(result::tripsIn).toList()),
                        "Hour",
                        "Trips"));
    }

    /** Up to three timetables side by side. */
    public static Section comparison(List<SimulationResult> results) {
        List<Content> contents = new ArrayList<>(List.of(totals(results), PassengerReport.table(results)));
        contents.addAll(charts(results.stream()
                .filter(result -> result.runs() > 0)
                .limit(COLOURS.size())
                .toList()));
        Optional.ofNullable(results.get(0).settings().window())
                .ifPresent(window -> contents.add(1, new Content.Paragraph("All are measured from " + window + ".")));
        return new Section("Timetables", contents);
    }

    public static DataTable totals(List<SimulationResult> results) {
        return table(
                "Timetable",
                results.stream()
                        .map(result -> new Figures(
                                result.timetable(),
                                result.timetable(),
                                result.total().estimates()))
                        .toList());
    }

    private static Chart histogram(List<SimulationResult> results, int firstClass, String title, String caption) {
        int last = SimulationResult.HISTOGRAM_CLASSES - 1;
        List<String> classes = IntStream.rangeClosed(firstClass, last)
                .mapToObj(i -> i * SimulationResult.HISTOGRAM_STEP + (i == last ? "+" : ""))
                .toList();
        return new Chart(
                title,
                caption,
                BarChart.draw(
                        classes,
                        series(results, result -> result.histogram().subList(firstClass, last + 1)),
                        "Delay from (s)",
                        "Departures in a run"));
    }

    private static Chart meanDelays(
            List<SimulationResult> results, Function<SimulationResult, List<Figures>> groups, String kind) {
        List<String> names = results.stream()
                .flatMap(result -> groups.apply(result).stream())
                .map(Figures::name)
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .toList();
        return new Chart(
                "Mean delay by " + kind.toLowerCase(Locale.ROOT),
                "Over all measured departures, those on time included.",
                BarChart.draw(
                        names,
                        series(results, result -> {
                            Map<String, Double> means = groups.apply(result).stream()
                                    .collect(Collectors.toMap(Figures::name, group -> group.mean(Measure.MEAN_DELAY)));
                            return names.stream()
                                    .map(name -> means.getOrDefault(name, 0.0))
                                    .toList();
                        }),
                        kind,
                        "Seconds"));
    }

    private static List<BarChart.Series> series(
            List<SimulationResult> results, Function<SimulationResult, List<Double>> values) {
        return IntStream.range(0, results.size())
                .mapToObj(i ->
                        new BarChart.Series(results.get(i).timetable(), COLOURS.get(i), values.apply(results.get(i))))
                .toList();
    }

    /** A row of all measures for each set of departures. */
    public static DataTable table(String kind, List<Figures> groups) {
        return new DataTable(
                "Means per run, with 95% intervals",
                Stream.concat(Stream.of(kind), Measure.OF_PARTS.stream().map(Measure::label))
                        .toList(),
                groups.stream()
                        .map(group -> Stream.concat(
                                        Stream.of(Cell.of(group.name())),
                                        Measure.OF_PARTS.stream().map(group::cell))
                                .toList())
                        .toList());
    }

    public static DataTable waiting(SimulationResult result) {
        return new DataTable(
                result.timetable() + ": where vehicles find their way taken or stand in a queue, in a run",
                List.of("Place", "Times", "Seconds", "Which line waits for which"),
                result.waiting().stream()
                        .map(place -> List.of(
                                Cell.of(place.place()),
                                Cell.of(place.times(), 1),
                                Cell.of(place.seconds(), 0),
                                Cell.of(place.causes().entrySet().stream()
                                        .sorted(Map.Entry.<String, Double>comparingByValue()
                                                .reversed()
                                                .thenComparing(Map.Entry::getKey))
                                        .limit(3)
                                        .map(cause -> cause.getKey() + " (" + Cell.format(cause.getValue(), 0) + " s)")
                                        .collect(Collectors.joining(", ")))))
                        .toList(),
                result.waiting().stream().map(SimulationResult.Waiting::id).toList());
    }

    public static Section tightLinks(SimulationResult result) {
        return Section.of(
                "Tight links",
                new DataTable(
                        result.timetable() + ": links that cannot be driven in their scheduled time",
                        List.of("From", "To", "Length (m)", "Trips", "Scheduled (s)", "Needed (s)"),
                        result.tightLinks().stream()
                                .map(link -> List.of(
                                        Cell.of(link.from()),
                                        Cell.of(link.to()),
                                        Cell.of(link.metres(), 0),
                                        Cell.of(link.trips()),
                                        Cell.of(link.scheduledSeconds()),
                                        Cell.of(link.neededSeconds(), 0)))
                                .toList()));
    }

    public static Section assumptions(SimulationSettings settings) {
        SimulationSettings.Driving driving = settings.driving();
        SimulationSettings.Dwell dwell = settings.dwell();
        VehicleData vehicle = driving.apply(VehicleData.usualFor(Mode.TRAM));
        return Section.of(
                "Simulation settings",
                new Content.Bullets(List.of(
                        "Model of Ullrich, Lückerath and Speckenmeyer (2013, 2015). "
                                + Cell.count(settings.runs(), "run") + " from seed " + settings.seed()
                                + ", measured "
                                + (settings.window() == null
                                        ? "over the whole day."
                                        : "from " + settings.window() + "."),
                        "A tram without a vehicle type is " + Cell.plain(vehicle.length())
                                + " m long, runs at up to " + Cell.plain(vehicle.maxSpeed())
                                + (vehicle.isSpeedAssumed() ? " km/h or as much more as the timetable needs" : " km/h")
                                + ", accelerates at " + Cell.plain(vehicle.acceleration())
                                + " m/s² and brakes at " + Cell.plain(vehicle.braking()) + " m/s².",
                        "With probability " + Cell.plain(driving.dawdleProbability())
                                + " an acceleration takes " + Cell.plain(driving.dawdleFactor())
                                + " times as long.",
                        dwell.doors() == dwell.mean()
                                ? "Every dwell takes " + Cell.plain(dwell.mean()) + " s."
                                : "Assumed, not measured: a dwell takes " + Cell.plain(dwell.doors())
                                        + " s for the doors plus a gamma-distributed time of shape 2, "
                                        + Cell.plain(dwell.mean()) + " s on average in all.",
                        "A vehicle turns in " + Cell.plain(settings.turnaround())
                                + " s, or in its planned layover if that is shorter, and is off the running line meanwhile.",
                        settings.unlimitedCapacity()
                                ? "Capacity is unlimited: no vehicle is in another's way."
                                : "Vehicles keep " + Cell.plain(Route.MARGIN) + " m apart and take switches at "
                                        + Cell.plain(Route.SWITCH_SPEED)
                                        + " km/h unless the plan says otherwise. Road traffic and signals are not modelled.",
                        PassengerReport.METHOD)),
                new Content.Bullets(
                        settings.dwells().stream().map(DwellRule::describe).toList()));
    }
}

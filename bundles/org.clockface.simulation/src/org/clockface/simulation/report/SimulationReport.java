package org.clockface.simulation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Mode;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.model.text.Texts;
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
import org.clockface.simulation.DrivingModel;
import org.clockface.simulation.DwellRule;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.internal.Messages;
import org.clockface.simulation.traffic.Route;

/** Shows the result of a simulation, or of several side by side. */
public final class SimulationReport {
    private static final List<String> COLOURS = List.of(Palette.BLUE, Palette.ORANGE, Palette.MUTED);
    private static final int TAIL_FROM_CLASS = 60 / SimulationResult.HISTOGRAM_STEP;

    private SimulationReport() {}

    public static List<Section> sections(SimulationResult result, List<Content> map) {
        List<Content> overview = headline(result);
        if (result.runs() == 0) {
            return List.of(new Section(Messages.Simulation, overview));
        }
        overview.addAll(map);
        overview.addAll(charts(List.of(result)));
        return List.of(
                new Section(Messages.Simulation, overview),
                Section.of(Messages.Lines, table(Messages.Line, result.lines())),
                Section.of(
                        Messages.Platforms,
                        table(
                                Messages.Platform,
                                result.platforms().stream()
                                        .sorted(Comparator.comparing(platform -> -platform.mean(Measure.MEAN_DELAY)))
                                        .toList())),
                Section.of(Messages.Waiting, waiting(result)),
                tightLinks(result),
                assumptions(result.settings()));
    }

    /** The headline and a row for each line, for a terminal. */
    public static Section brief(SimulationResult result) {
        List<Content> contents = headline(result);
        if (result.runs() > 0) {
            contents.add(table(Messages.Line, result.lines()));
        }
        return new Section(Messages.Simulation, contents);
    }

    private static List<Content> headline(SimulationResult result) {
        Figures total = result.total();
        List<Content> contents = new ArrayList<>();
        result.doubt().ifPresent(doubt -> contents.add(new Content.Caution(doubt.describe())));
        result.deadlocks().stream().limit(3).forEach(deadlock -> contents.add(new Content.Caution(deadlock)));
        if (!result.deadlocks().isEmpty()) {
            contents.add(new Content.Caution(Texts.format(
                    Messages.OfRunsFinishedAndOnly,
                    result.runs(),
                    result.settings().runs())));
        }
        contents.add(new Content.KeyFigures(List.of(
                new KeyFigure(
                        Messages.MeanDelay,
                        Texts.format(
                                Messages.InSeconds,
                                total.get(Measure.MEAN_DELAY).format(1)),
                        Texts.format(
                                Messages.SCausedByOtherVehicles, Texts.fixed(total.mean(Measure.KNOCK_ON_DELAY), 1)),
                        Messages.HowLateDeparture),
                new KeyFigure(
                        Messages.DelayedDepartures,
                        Texts.fixed(total.mean(Measure.DELAYED_DEPARTURES), 0),
                        Double.isNaN(total.mean(Measure.MEAN_DELAY_OF_DELAYED))
                                ? Texts.format(Messages.Of, Texts.fixed(total.mean(Measure.DEPARTURES), 0))
                                : Texts.format(
                                        Messages.OfBySOnAverage,
                                        Texts.fixed(total.mean(Measure.DEPARTURES), 0),
                                        Texts.fixed(total.mean(Measure.MEAN_DELAY_OF_DELAYED), 1)),
                        Messages.DeparturesThatAreSecond),
                new KeyFigure(
                        Messages.From60SOrMore,
                        total.get(Measure.OVER_60).format(0),
                        Messages.DeparturesInRun,
                        Messages.DeparturesThatAreMinute),
                new KeyFigure(
                        Messages.Runs,
                        Texts.fixed(result.runs(), 0),
                        Messages.Is95Interval,
                        Messages.HowOftenDayWasDriven))));
        contents.add(PassengerReport.figures(result));
        contents.addAll(CalibrationReport.basis(result));
        if (result.raisedSpeed() > 0) {
            contents.add(new Content.Paragraph(
                    Texts.format(Messages.TopSpeedsComeFromTimetable, Texts.plain(result.raisedSpeed()))));
        }
        if (!result.tightLinks().isEmpty()) {
            contents.add(new Content.Paragraph(Texts.format(
                    Messages.OnLinksSomeTripsHave, result.tightLinks().size())));
        }
        return contents;
    }

    /** The histogram, its tail, the delay by line, hour and cause, and the trips per hour, with a series for each of up to three results. */
    public static List<Content> charts(List<SimulationResult> results) {
        return List.of(
                histogram(results, 0, Messages.Delays, Messages.DeparturesByTheirDelayLast),
                histogram(results, TAIL_FROM_CLASS, Messages.DelaysOf60S, Messages.TailOfSameHistogram),
                meanDelays(results, SimulationResult::lines, Messages.MeanDelayByLine, Messages.Line),
                meanDelays(results, SimulationResult::hours, Messages.MeanDelayByHour, Messages.Hour),
                causes(results),
                tripsPerHour(results));
    }

    private static Chart causes(List<SimulationResult> results) {
        List<Measure> measures =
                List.of(Measure.MEAN_DELAY, Measure.OWN_DELAY, Measure.KNOCK_ON_DELAY, Measure.MEAN_DELAY_OF_DELAYED);
        return new Chart(
                Messages.MeanDelays,
                Messages.OwnDelayWouldArise,
                BarChart.draw(
                        List.of(
                                Messages.AllDepartures,
                                Messages.OwnPart,
                                Messages.KnockOnPart,
                                Messages.DelayedDepartures),
                        series(results, result -> measures.stream()
                                .map(result.total()::mean)
                                .toList()),
                        "",
                        Messages.Seconds));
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
                Messages.TripsPerHour,
                Messages.ByHourInWhichThey,
                BarChart.draw(
                        hours.stream()
                                .map(hour -> ClockTime.format(hour * ClockTime.HOUR))
                                .toList(),
                        series(
                                results,
                                result -> hours.stream().map(result::tripsIn).toList()),
                        Messages.Hour,
                        Messages.Trips));
    }

    /** Up to three timetables side by side. */
    public static Section comparison(List<SimulationResult> results) {
        List<Content> contents = new ArrayList<>(List.of(totals(results), PassengerReport.table(results)));
        contents.addAll(charts(results.stream()
                .filter(result -> result.runs() > 0)
                .limit(COLOURS.size())
                .toList()));
        Optional.ofNullable(results.get(0).settings().window())
                .ifPresent(window ->
                        contents.add(1, new Content.Paragraph(Texts.format(Messages.AllAreMeasuredFrom, window))));
        return new Section(Messages.Timetables, contents);
    }

    public static DataTable totals(List<SimulationResult> results) {
        return table(
                Messages.Timetable,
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
                        Messages.DelayFromS,
                        Messages.DeparturesInRunLabel));
    }

    private static Chart meanDelays(
            List<SimulationResult> results,
            Function<SimulationResult, List<Figures>> groups,
            String title,
            String kind) {
        List<String> names = results.stream()
                .flatMap(result -> groups.apply(result).stream())
                .map(Figures::name)
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .toList();
        return new Chart(
                title,
                Messages.OverAllMeasuredDeparturesThose,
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
                        Messages.Seconds));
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
                Messages.MeansPerRunWith95,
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
                Texts.format(Messages.WhereVehiclesFindTheirWay, result.timetable()),
                List.of(Messages.Place, Messages.Times, Messages.Seconds, Messages.WhichLineWaitsForWhich),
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
                                        .map(cause -> Texts.format(
                                                Messages.InSecondsValue,
                                                cause.getKey(),
                                                Texts.fixed(cause.getValue(), 0)))
                                        .collect(Collectors.joining(", ")))))
                        .toList(),
                result.waiting().stream().map(SimulationResult.Waiting::id).toList());
    }

    public static Section tightLinks(SimulationResult result) {
        return Section.of(
                Messages.TightLinks,
                new DataTable(
                        Texts.format(Messages.LinksThatCannotBeDriven, result.timetable()),
                        List.of(
                                Messages.From,
                                Messages.To,
                                Messages.LengthM,
                                Messages.Trips,
                                Messages.ScheduledS,
                                Messages.NeededS),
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

    private static Section streetAssumptions(SimulationSettings settings) {
        List<Content> contents = new ArrayList<>(List.of(
                new Content.Bullets(List.of(
                        Texts.format(
                                Messages.InRunsWithSeed,
                                settings.modelInForce().label(),
                                settings.runs(),
                                Long.toString(settings.seed())),
                        Messages.TimeFromEachDeparture,
                        Texts.format(Messages.LateVehicleTurnsInS, Texts.plain(settings.turnaround())),
                        settings.unlimitedCapacity()
                                ? Messages.CapacityIsUnlimitedNoVehicle
                                : Messages.VehiclesWaitForEachOther)),
                new Content.Bullets(
                        settings.dwells().stream().map(DwellRule::describe).toList())));
        if (settings.modelInForce() == DrivingModel.CALIBRATED) {
            contents.addAll(CalibrationReport.section(settings.calibration()).contents());
        }
        return new Section(Messages.SimulationSettings, contents);
    }

    public static Section assumptions(SimulationSettings settings) {
        if (settings.modelInForce() != DrivingModel.PAPER) {
            return streetAssumptions(settings);
        }
        SimulationSettings.Driving driving = settings.driving();
        SimulationSettings.Dwell dwell = settings.dwell();
        VehicleData vehicle = driving.apply(VehicleData.usualFor(Mode.TRAM));
        return Section.of(
                Messages.SimulationSettings,
                new Content.Bullets(List.of(
                        settings.window() == null
                                ? Texts.format(Messages.ModelOfUllrichLuckerath, settings.runs(), settings.seed())
                                : Texts.format(
                                        Messages.ModelOfUllrichLuckerathAndSpeckenmeyer,
                                        settings.runs(),
                                        settings.seed(),
                                        settings.window()),
                        vehicle.isSpeedAssumed()
                                ? Texts.format(
                                        Messages.TramWithoutVehicleType,
                                        Texts.plain(vehicle.length()),
                                        Texts.plain(vehicle.maxSpeed()),
                                        Texts.plain(vehicle.acceleration()),
                                        Texts.plain(vehicle.braking()))
                                : Texts.format(
                                        Messages.TramWithoutVehicleTypeIsM,
                                        Texts.plain(vehicle.length()),
                                        Texts.plain(vehicle.maxSpeed()),
                                        Texts.plain(vehicle.acceleration()),
                                        Texts.plain(vehicle.braking())),
                        Texts.format(
                                Messages.WithProbabilityAccelerationTakesTimes,
                                Texts.plain(driving.dawdleProbability()),
                                Texts.plain(driving.dawdleFactor())),
                        dwell.doors() == dwell.mean()
                                ? Texts.format(Messages.EveryDwellTakesS, Texts.plain(dwell.mean()))
                                : Texts.format(
                                        Messages.AssumedNotMeasuredDwellTakes,
                                        Texts.plain(dwell.doors()),
                                        Texts.plain(dwell.mean())),
                        Texts.format(Messages.VehicleTurnsInS, Texts.plain(settings.turnaround())),
                        settings.unlimitedCapacity()
                                ? Messages.CapacityIsUnlimitedNoVehicle
                                : Texts.format(
                                        Messages.VehiclesKeepMApart,
                                        Texts.plain(Route.MARGIN),
                                        Texts.plain(Route.SWITCH_SPEED)),
                        PassengerReport.METHOD)),
                new Content.Bullets(
                        settings.dwells().stream().map(DwellRule::describe).toList()));
    }
}

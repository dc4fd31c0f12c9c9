package org.clockface.regularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.regularity.internal.SlotStrips;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.DataTable;
import org.clockface.report.Content.KeyFigure;
import org.clockface.report.Section;

/** Shows an assessment. */
public final class RegularityReport {
    private RegularityReport() {}

    public static List<Section> sections(Assessment assessment) {
        List<Content> overview = headline(assessment);
        if (!assessment.services().isEmpty()) {
            overview.add(SlotStrips.chart(assessment.services()));
        }
        overview.add(new Content.Paragraph(describeRules(assessment)));
        return List.of(
                new Section("Regularity", overview),
                noting(assessment, "Services", services(assessment)),
                noting(assessment, "Sections", sectionTable(assessment)),
                noting(assessment, "Irregular trips", irregularTrips(assessment)));
    }

    /** The three indexes of the network. */
    public static Section summary(Assessment assessment) {
        return new Section("Regularity", headline(assessment));
    }

    /** The summary and a row for each service, for a terminal. */
    public static Section brief(Assessment assessment) {
        List<Content> contents = headline(assessment);
        contents.add(services(assessment));
        return new Section("Regularity", contents);
    }

    private static Section noting(Assessment assessment, String title, DataTable table) {
        return assessment.frameworkProposed()
                ? Section.of(title, new Content.Caution("Measured against a proposed framework."), table)
                : Section.of(title, table);
    }

    private static List<Content> headline(Assessment assessment) {
        Indexes network = assessment.network();
        List<Content> contents = new ArrayList<>();
        contents.add(new Content.KeyFigures(List.of(
                new KeyFigure(
                        "Regularity index", Cell.percent(network.regularity()).text(), "of slots have their trip"),
                new KeyFigure(
                        "Structure index", Cell.percent(network.structure()).text(), "of trips keep stops and times"),
                new KeyFigure(
                        "Reinforcement rate",
                        Cell.percent(network.reinforcement()).text(),
                        "extra trips per regular trip"),
                new KeyFigure(
                        "Services",
                        Cell.format(assessment.services().size(), 0),
                        Cell.count(assessment.unassigned().size(), "trip") + " in none"))));
        if (assessment.frameworkProposed()) {
            contents.add(new Content.Caution(
                    "The framework is proposed from the timetable itself. Check it before you rely on these figures."));
        }
        return contents;
    }

    private static DataTable services(Assessment assessment) {
        return new DataTable(
                "Services",
                List.of("Service", "Interval (min)", "Trips", "Regularity", "Structure", "Reinforcement", "Remarks"),
                assessment.services().stream()
                        .map(service -> {
                            Indexes indexes = service.indexes();
                            String advice =
                                    indexes.reinforcement().orElse(0) > 0.5 ? "consider halving the interval" : "";
                            double interval = service.service().interval();
                            return List.of(
                                    Cell.of(service.name()),
                                    new Cell(Cell.plain(interval), OptionalDouble.of(interval)),
                                    Cell.of(service.verdicts().size()),
                                    Cell.percent(indexes.regularity()),
                                    Cell.percent(indexes.structure()),
                                    Cell.percent(indexes.reinforcement()),
                                    Cell.of(Stream.of(service.describeHours(), advice)
                                            .filter(text -> !text.isEmpty())
                                            .collect(Collectors.joining("; "))));
                        })
                        .toList());
    }

    private static DataTable sectionTable(Assessment assessment) {
        List<String> headers = new ArrayList<>(List.of(
                "Service", "From", "To", "Regularity", "Structure", "Reinforcement", "Expected", "Slots", "Gaps"));
        Arrays.stream(TripClass.values()).map(TripClass::label).forEach(headers::add);
        List<List<Cell>> rows = new ArrayList<>();
        for (ServiceResult service : assessment.services()) {
            for (SectionResult section : service.sections()) {
                Indexes indexes = section.indexes();
                List<Cell> row = new ArrayList<>(List.of(
                        Cell.of(service.name()),
                        Cell.of(section.from()),
                        Cell.of(section.to()),
                        Cell.percent(indexes.regularity()),
                        Cell.percent(indexes.structure()),
                        Cell.percent(indexes.reinforcement()),
                        Cell.of(section.expected()),
                        Cell.of(section.slots()),
                        Cell.of(section.gaps())));
                Arrays.stream(TripClass.values()).forEach(tripClass -> row.add(Cell.of(section.count(tripClass))));
                rows.add(row);
            }
        }
        return new DataTable("Sections between key stations", headers, rows);
    }

    private static DataTable irregularTrips(Assessment assessment) {
        List<List<Cell>> rows = new ArrayList<>();
        for (ServiceResult service : assessment.services()) {
            service.verdicts().stream()
                    .filter(verdict -> !verdict.tripClass().isRegular())
                    .forEach(verdict -> rows.add(tripRow(
                            verdict.trip(),
                            service.name(),
                            verdict.tripClass(),
                            verdict.travelDeviation(),
                            verdict.differingStops())));
        }
        assessment
                .unassigned()
                .forEach(trip -> rows.add(tripRow(trip, "none", TripClass.OUTLIER, Double.NaN, Double.NaN)));
        return new DataTable(
                "Trips that hold no slot",
                List.of("Trip", "Leaves", "From", "Service", "Class", "Travel time (± min)", "Differing stops"),
                rows);
    }

    private static List<Cell> tripRow(TripData trip, String service, TripClass tripClass, double travel, double stops) {
        return List.of(
                Cell.of(trip.name()),
                Cell.of(ClockTime.format(trip.start())),
                Cell.of(trip.variant().station(0).name()),
                Cell.of(service),
                Cell.of(tripClass.label()),
                Cell.of(travel, 0),
                Cell.of(stops, 0));
    }

    private static String describeRules(Assessment assessment) {
        Tolerances rules = assessment.settings().tolerances().forInterval(60);
        TimeWindow range = assessment.settings().range();
        return "Method of Tron and Tzieropoulos (2009). Tolerances in minutes: departure " + rules.departure()
                + ", arrival " + rules.arrival()
                + ", travel time ±" + Cell.plain(rules.travelTime()) + ", reinforcement margin "
                + Cell.plain(rules.reinforcementMargin())
                + ". Windows and margin left at their defaults shrink by interval/30 for intervals under 30 minutes. A trip may differ by "
                + Cell.count(rules.stops(), "stop") + ". A service is expected to run for "
                + Cell.plain(rules.minRangeHours()) + " hours"
                + (range == null ? "" : ", and is assessed from " + range) + ". Times count at "
                + Cell.count(assessment.keyStations().size(), "key station") + ".";
    }
}

package org.clockface.regularity.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.values.TimeWindow;
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Indexes;
import org.clockface.regularity.PlaceIndexes;
import org.clockface.regularity.SectionResult;
import org.clockface.regularity.Tolerances;
import org.clockface.regularity.TripClass;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.map.NetworkPicture;

/** Shows an assessment. */
public final class RegularityReport {
    /** A report details this many services, the busiest first. */
    private static final int MAX_DETAILED = 30;

    private static final int MAX_WEAKEST = 5;

    private RegularityReport() {}

    /** The whole report, without the sensitivity. */
    public static List<Section> sections(Assessment assessment) {
        PlaceIndexes places = new PlaceIndexes(assessment);
        List<Content> details = assessment.services().stream()
                .sorted(Comparator.comparingInt(service -> -service.verdicts().size()))
                .limit(MAX_DETAILED)
                .flatMap(service -> RegularityDetails.of(service).stream()
                        .limit(service.sections().size() > 1 ? 3 : 1))
                .toList();
        return List.of(
                overview(assessment, places),
                RegularityTables.services(assessment),
                framework(assessment),
                RegularityTables.sectionTable(assessment),
                RegularityTables.relations(assessment, places),
                RegularityTables.links(assessment, places),
                RegularityTables.stations(assessment, places),
                RegularityTables.nearMisses(assessment),
                RegularityTables.trips(assessment),
                noting(assessment, "Service by service", details));
    }

    /** The short form for a study. */
    public static List<Section> mainSections(Assessment assessment) {
        return List.of(overview(assessment, new PlaceIndexes(assessment)), RegularityTables.services(assessment));
    }

    public static Section overview(Assessment assessment, PlaceIndexes places) {
        List<Content> contents = headline(assessment);
        if (!assessment.services().isEmpty()) {
            contents.add(new Content.Bullets(weakest(assessment)));
            NetworkPicture.of(assessment.day(), places.overlay(assessment.frameworkProposed()))
                    .ifPresent(map -> contents.add(new Content.Chart(
                            "Regularity on the network",
                            "The index of each link and station. Grey ones have no service.",
                            map)));
            contents.add(SlotStrips.chart(assessment.services()));
        }
        contents.add(new Content.Paragraph(describeRules(assessment)));
        return new Section("Regularity", contents);
    }

    /** The services with the most slots unfilled, and why. */
    private static List<String> weakest(Assessment assessment) {
        ToIntFunction<SectionResult> missing =
                section -> Math.max(section.slots(), section.expected()) - section.slots() + section.gaps();
        return assessment.services().stream()
                .filter(service -> missing.applyAsInt(service.endToEnd()) > 0)
                .sorted(Comparator.comparingInt(service -> -missing.applyAsInt(service.endToEnd())))
                .limit(MAX_WEAKEST)
                .map(service -> {
                    SectionResult whole = service.endToEnd();
                    String causes = Stream.of(
                                    Cell.count(whole.gaps(), "empty slot"),
                                    Cell.count(missing.applyAsInt(whole) - whole.gaps(), "slot")
                                            + " short of the least range",
                                    Cell.count(
                                                    whole.count(TripClass.OFF_INTERVAL_STRICT)
                                                            + whole.count(TripClass.OFF_INTERVAL_LOOSE),
                                                    "trip")
                                            + " off the interval",
                                    Cell.count(whole.count(TripClass.OUTLIER), "outlier"))
                            .filter(cause -> !cause.startsWith("0"))
                            .collect(Collectors.joining(", "));
                    return service.name() + " reaches "
                            + Cell.percent(whole.indexes().regularity()).text() + ": " + causes + ".";
                })
                .toList();
    }

    /** The three indexes of the network. */
    public static Section summary(Assessment assessment) {
        return new Section("Regularity", headline(assessment));
    }

    /** The summary and a row for each service, for a terminal. */
    public static Section brief(Assessment assessment) {
        List<Content> contents = headline(assessment);
        contents.add(RegularityTables.serviceTable(assessment));
        return new Section("Regularity", contents);
    }

    static Section noting(Assessment assessment, String title, List<? extends Content> contents) {
        return new Section(
                title,
                Stream.concat(
                                Stream.of(new Content.Caution("Measured against a proposed framework."))
                                        .filter(any -> assessment.frameworkProposed()),
                                contents.stream())
                        .map(Content.class::cast)
                        .toList());
    }

    private static List<Content> headline(Assessment assessment) {
        Indexes network = assessment.network();
        List<Content> contents = new ArrayList<>();
        contents.add(new Content.KeyFigures(List.of(
                new Content.KeyFigure(
                        "Regularity index", Cell.percent(network.regularity()).text(), "of slots have their trip", "A slot is a time at which a service would leave if it kept its interval all day. This is the share of slots in which a trip does leave."),
                new Content.KeyFigure(
                        "Structure index", Cell.percent(network.structure()).text(), "of trips keep stops and times", "Of the trips that belong to a service, the share that keep its stops and its travel time."),
                new Content.KeyFigure(
                        "Reinforcement rate",
                        Cell.percent(network.reinforcement()).text(),
                        "extra trips per regular trip", "How many extra trips run at even fractions of the interval, for each regular trip."),
                new Content.KeyFigure(
                        "Services",
                        Cell.format(assessment.services().size(), 0),
                        Cell.count(assessment.unassigned().size(), "trip") + " in none", "A service is a route that is run at the same minutes of each interval."))));
        assessment.shortRanges().map(Content.Caution::new).ifPresent(contents::add);
        if (assessment.frameworkProposed()) {
            contents.add(new Content.Caution(
                    "The framework is proposed from the timetable itself. Check it before you rely on these figures."));
        }
        return contents;
    }

    public static Section framework(Assessment assessment) {
        return noting(
                assessment,
                "Framework",
                List.of(
                        ReticularDiagram.of(assessment.framework(), assessment.keyStations()),
                        new Content.DataTable(
                                "Key stations",
                                List.of("Station"),
                                assessment.keyStations().stream()
                                        .map(name -> List.of(Cell.of(name)))
                                        .toList())));
    }

    private static String describeRules(Assessment assessment) {
        Tolerances rules = assessment.settings().tolerances().forInterval(60);
        TimeWindow range = assessment.settings().range();
        return "Method of Tron and Tzieropoulos (2009). Tolerances in minutes: departure " + rules.departure()
                + ", arrival " + rules.arrival() + ", travel time ±" + Cell.plain(rules.travelTime())
                + ", reinforcement margin " + Cell.plain(rules.reinforcementMargin())
                + ". Windows and margin left at their defaults shrink by interval/30 for intervals under 30 minutes. A trip may differ by "
                + Cell.count(rules.stops(), "stop") + ". A service is expected to run for "
                + Cell.plain(rules.minRangeHours()) + " hours"
                + (range == null ? "" : ", and is assessed from " + range) + ". Times count at "
                + Cell.count(assessment.keyStations().size(), "key station") + ". Joint indexes are weighted by "
                + assessment.settings().weights().name().toLowerCase(Locale.ROOT) + ".";
    }
}

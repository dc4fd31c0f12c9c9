package org.clockface.regularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.regularity.internal.SlotStrips;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.map.NetworkPicture;

/** Shows an assessment. */
public final class RegularityReport {
    /** A report details this many services, the busiest first. */
    private static final int MAX_DETAILED = 30;

    private static final int MAX_WEAKEST = 5;
    private static final List<String> INDEXES = List.of("Regularity", "Structure", "Reinforcement");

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
                services(assessment),
                framework(assessment),
                sectionTable(assessment),
                relations(assessment, places),
                links(assessment, places),
                stations(assessment, places),
                nearMisses(assessment),
                trips(assessment),
                noting(assessment, "Service by service", details));
    }

    /** The short form for a study. */
    public static List<Section> mainSections(Assessment assessment) {
        return List.of(overview(assessment, new PlaceIndexes(assessment)), services(assessment));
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
        contents.add(serviceTable(assessment));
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
                        "Regularity index", Cell.percent(network.regularity()).text(), "of slots have their trip"),
                new Content.KeyFigure(
                        "Structure index", Cell.percent(network.structure()).text(), "of trips keep stops and times"),
                new Content.KeyFigure(
                        "Reinforcement rate",
                        Cell.percent(network.reinforcement()).text(),
                        "extra trips per regular trip"),
                new Content.KeyFigure(
                        "Services",
                        Cell.format(assessment.services().size(), 0),
                        Cell.count(assessment.unassigned().size(), "trip") + " in none"))));
        if (assessment.frameworkProposed()) {
            contents.add(new Content.Caution(
                    "The framework is proposed from the timetable itself. Check it before you rely on these figures."));
        }
        return contents;
    }

    private static List<String> headers(List<String> before, List<String> after) {
        return Stream.of(before, INDEXES, after).flatMap(List::stream).toList();
    }

    private static List<Cell> row(Stream<Cell> before, Indexes indexes, Stream<Cell> after) {
        return Stream.of(before, indexes.cells(), after).flatMap(cells -> cells).toList();
    }

    /** Rows have the services' names as keys. */
    public static Section services(Assessment assessment) {
        return noting(assessment, "Services", List.of(serviceTable(assessment)));
    }

    private static Content.DataTable serviceTable(Assessment assessment) {
        return Content.DataTable.of(
                "Services",
                headers(List.of("Service", "Interval (min)", "Trips"), List.of("Category", "Remarks")),
                assessment.services().stream()
                        .sorted(Comparator.comparing(
                                service -> service.service().category()))
                        .toList(),
                ServiceResult::name,
                service -> {
                    String advice =
                            service.indexes().reinforcement().orElse(0) > 0.5 ? "consider halving the interval" : "";
                    return row(
                            Stream.of(
                                    Cell.of(service.name()),
                                    Cell.exact(service.service().interval()),
                                    Cell.of(service.verdicts().size())),
                            service.indexes(),
                            Stream.of(
                                    Cell.of(service.service().category()),
                                    Cell.of(Stream.of(service.describeHours(), advice)
                                            .filter(text -> !text.isEmpty())
                                            .collect(Collectors.joining("; ")))));
                });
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

    /** A row's key is its place among the sections of all services. */
    public static Section sectionTable(Assessment assessment) {
        List<List<Cell>> rows = assessment.services().stream()
                .flatMap(service -> service.sections().stream()
                        .map(section -> row(
                                Stream.of(service.name(), section.from(), section.to())
                                        .map(Cell::of),
                                section.indexes(),
                                IntStream.concat(
                                                IntStream.of(section.expected(), section.slots(), section.gaps()),
                                                Arrays.stream(TripClass.values())
                                                        .mapToInt(section::count))
                                        .mapToObj(Cell::of))))
                .toList();
        return noting(
                assessment,
                "Sections",
                List.of(new Content.DataTable(
                        "Sections between key stations",
                        headers(
                                List.of("Service", "From", "To"),
                                Stream.concat(
                                                Stream.of("Expected", "Slots", "Gaps"),
                                                Arrays.stream(TripClass.values())
                                                        .map(TripClass::label))
                                        .toList()),
                        rows,
                        IntStream.range(0, rows.size())
                                .mapToObj(String::valueOf)
                                .toList())));
    }

    public static Section relations(Assessment assessment, PlaceIndexes places) {
        return places(assessment, "Relations", List.of("Origin", "Destination"), places.relations());
    }

    public static Section links(Assessment assessment, PlaceIndexes places) {
        return places(assessment, "Links", List.of("From", "To"), places.links());
    }

    public static Section stations(Assessment assessment, PlaceIndexes places) {
        return places(assessment, "Stations", List.of("Station"), places.stations());
    }

    /** The least regular first. */
    private static Section places(
            Assessment assessment, String title, List<String> names, List<PlaceIndexes.Entry> entries) {
        return noting(
                assessment,
                title,
                List.of(Content.DataTable.of(
                        title + ", across services",
                        headers(names, List.of("Services", "Trips")),
                        entries.stream()
                                .sorted(Comparator.comparingDouble(
                                        entry -> entry.indexes().regularity().orElse(2)))
                                .toList(),
                        entry -> entry.stations().stream().map(StationData::id).collect(Collectors.joining(" ")),
                        entry -> row(
                                entry.stations().stream().map(station -> Cell.of(station.name())),
                                entry.indexes(),
                                Stream.of(Cell.of(entry.services()), Cell.of(entry.trips()))))));
    }

    /** Rows have the trips' ids as keys. */
    public static Section nearMisses(Assessment assessment) {
        return noting(
                assessment,
                "Near misses",
                List.of(Content.DataTable.of(
                        "The smallest shifts that would make trips regular",
                        List.of("Shift (min)", "Leaves", "Service", "Trip", "Today"),
                        NearMiss.of(assessment),
                        miss -> miss.verdict().trip().id(),
                        miss -> List.of(
                                Cell.signed(miss.minutes(), 0),
                                Cell.of(ClockTime.format(miss.verdict().trip().start())),
                                Cell.of(miss.service().name()),
                                Cell.of(miss.verdict().trip().name()),
                                Cell.of(miss.verdict().reason(miss.service().tolerances()))))));
    }

    /** Rows have the trips' ids as keys. */
    public static Section trips(Assessment assessment) {
        List<Map.Entry<TripData, String>> strays = assessment.unassigned().stream()
                .map(trip -> Map.entry(trip, RegularityDetails.whyUnassigned(assessment, trip.id())))
                .toList();
        return noting(assessment, "Trips", List.of(trips("Trips by service", assessment.services(), strays)));
    }

    static Content.DataTable trips(
            String title, List<ServiceResult> services, List<Map.Entry<TripData, String>> strays) {
        record Judged(TripData trip, String service, TripClass tripClass, String reason) {}
        Stream<Judged> assigned = services.stream().flatMap(service -> service.verdicts().stream()
                .sorted(Comparator.comparingInt(verdict -> verdict.trip().start()))
                .map(verdict -> new Judged(
                        verdict.trip(), service.name(), verdict.tripClass(), verdict.reason(service.tolerances()))));
        return Content.DataTable.of(
                title,
                List.of("Leaves", "Class", "Service", "Why", "From", "Trip"),
                Stream.concat(
                                assigned,
                                strays.stream()
                                        .map(stray -> new Judged(
                                                stray.getKey(), "none", TripClass.OUTLIER, stray.getValue())))
                        .toList(),
                each -> each.trip().id(),
                each -> Stream.of(
                                ClockTime.format(each.trip().start()),
                                each.tripClass().label(),
                                each.service(),
                                each.reason(),
                                each.trip().variant().station(0).name(),
                                each.trip().name())
                        .map(Cell::of)
                        .toList());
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

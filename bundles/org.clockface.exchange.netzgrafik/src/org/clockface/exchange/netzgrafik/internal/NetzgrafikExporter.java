package org.clockface.exchange.netzgrafik.internal;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.exchange.Exporter;
import org.clockface.exchange.Findings;
import org.clockface.layout.SchematicLayout;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.SchematicPosition;
import org.eclipse.core.runtime.IProgressMonitor;

/** Writes one day, with each evenly spaced series of trips as a one-way train run. */
public final class NetzgrafikExporter implements Exporter {
    /** In minutes. A single trip takes the first. */
    private static final List<Integer> INTERVALS = List.of(60, 120, 30, 20, 15, 12, 10, 6, 5);

    private static final double NODE_DISTANCE = 320;

    private record Series(TripData first, int interval, int count) {}

    private final List<Object> sections = new ArrayList<>();
    private final Map<StationData, List<Object>> ports = new HashMap<>();
    private final Map<StationData, List<Object>> transitions = new HashMap<>();

    @Override
    public void write(Plan plan, OutputStream out, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        OperatingDay day = OperatingDay.of(plan, Scope.ALL);
        findings.add(
                Findings.Kind.SKIPPED,
                "what a Netzgrafik does not carry",
                "other days than " + day.day()
                        + ", which is written as every day; platforms, distances, blocks, modes, passed stations, and dwells at the ends or of an hour or more");
        List<String> categories = new ArrayList<>();
        List<List<Integer>> frequencies = new ArrayList<>();
        List<List<Integer>> windows = new ArrayList<>();
        List<Object> runs = new ArrayList<>();
        for (Series series : series(day)) {
            LineData line = series.first.variant().line();
            String category = Plans.firstText(line.category());
            int start = series.first.start();
            addSections(series.first, runs.size());
            runs.add(object(
                    "id",
                    runs.size(),
                    "name",
                    (line.label() + " ").startsWith(category + " ")
                            ? line.label().substring(category.length()).strip()
                            : line.label(),
                    "categoryId",
                    indexOf(categories, category),
                    "frequencyId",
                    indexOf(
                            frequencies,
                            List.of(series.interval, series.interval > 60 ? start / ClockTime.HOUR % 2 * 60 : 0)),
                    "trainrunTimeCategoryId",
                    indexOf(windows, List.of(start / 60, (start + 59) / 60 + (series.count - 1) * series.interval)),
                    "labelIds",
                    List.of(),
                    "direction",
                    Netzgrafik.ONE_WAY));
        }
        out.write(new GsonBuilder()
                .disableHtmlEscaping()
                .create()
                .toJson(object(
                        "nodes",
                        nodes(plan, day),
                        "trainrunSections",
                        sections,
                        "trainruns",
                        runs,
                        "resources",
                        day.stations().stream()
                                .map(station -> object("id", station.index(), "capacity", 2))
                                .toList(),
                        "metadata",
                        metadata(categories, frequencies, windows),
                        "freeFloatingTexts",
                        List.of(),
                        "labels",
                        List.of(),
                        "labelGroups",
                        List.of(),
                        "filterData",
                        object("filterSettings", List.of())))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }

    private static <T> int indexOf(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    /** From each earliest trip that is left, the interval that takes the most trips. */
    private static List<Series> series(OperatingDay day) {
        List<Series> all = new ArrayList<>();
        for (List<TripData> alike : day.trips().stream()
                .collect(Collectors.groupingBy(
                        trip -> List.of(trip.variant(), trip.timing()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Integer> left = alike.stream().map(TripData::start).collect(Collectors.toList());
            for (TripData trip : alike) {
                Series best = INTERVALS.stream()
                        .map(interval -> new Series(trip, interval, (int)
                                Stream.iterate(trip.start(), left::contains, start -> start + 60 * interval)
                                        .count()))
                        .max(Comparator.comparingInt(Series::count))
                        .orElseThrow();
                IntStream.range(0, best.count)
                        .forEach(i -> left.remove(Integer.valueOf(trip.start() + 60 * i * best.interval)));
                if (best.count > 0) {
                    all.add(best);
                }
            }
        }
        return all;
    }

    private void addSections(TripData trip, int run) {
        for (int call = 0; call < trip.variant().lastCall(); call++) {
            int id = sections.size();
            StationData from = trip.variant().station(call);
            StationData to = trip.variant().station(call + 1);
            int leaves = trip.departure(call);
            int arrives = trip.arrival(call + 1);
            Object travel = object("time", (arrives - leaves) / 60.0, "consecutiveTime", 1, "lock", true);
            sections.add(object(
                    "id",
                    id,
                    "trainrunId",
                    run,
                    "sourceNodeId",
                    from.index(),
                    "sourcePortId",
                    port(from, 2 * id, 3),
                    "targetNodeId",
                    to.index(),
                    "targetPortId",
                    port(to, 2 * id + 1, 2),
                    "sourceDeparture",
                    minute(leaves),
                    "targetArrival",
                    minute(arrives),
                    "targetDeparture",
                    minute(-arrives),
                    "sourceArrival",
                    minute(-leaves),
                    "travelTime",
                    travel,
                    "backwardTravelTime",
                    travel,
                    "numberOfStops",
                    0,
                    "resourceId",
                    0));
            if (call > 0) {
                transitions
                        .computeIfAbsent(from, key -> new ArrayList<>())
                        .add(object("id", id, "port1Id", 2 * id - 1, "port2Id", 2 * id, "isNonStopTransit", false));
            }
        }
    }

    private int port(StationData station, int id, int side) {
        List<Object> own = ports.computeIfAbsent(station, key -> new ArrayList<>());
        own.add(object("id", id, "trainrunSectionId", id / 2, "positionAlignment", side, "positionIndex", own.size()));
        return id;
    }

    private static Object minute(int seconds) {
        return object(
                "time",
                Math.floorMod(seconds, ClockTime.HOUR) / 60.0,
                "consecutiveTime",
                Math.floorMod(seconds, 2 * ClockTime.HOUR) / 60.0,
                "lock",
                false);
    }

    /** The schematic map, stretched where neighbours are too close for the editor's boxes. */
    private List<Map<String, Object>> nodes(Plan plan, OperatingDay day) {
        if (plan.getStations().stream().anyMatch(station -> station.getSchematicPosition() == null)) {
            SchematicLayout.apply(plan, new SchematicLayout(plan).compute(null));
        }
        Map<String, Station> stations =
                plan.getStations().stream().collect(Collectors.toMap(Station::getId, station -> station));
        Function<StationData, SchematicPosition> at =
                station -> stations.get(station.id()).getSchematicPosition();
        double[] gaps = day.variants().stream()
                .flatMapToDouble(variant -> IntStream.range(0, variant.lastCall())
                        .mapToDouble(call -> Math.hypot(
                                at.apply(variant.station(call)).x()
                                        - at.apply(variant.station(call + 1)).x(),
                                at.apply(variant.station(call)).y()
                                        - at.apply(variant.station(call + 1)).y())))
                .sorted()
                .toArray();
        double scale = Math.max(1, NODE_DISTANCE / Math.max(1, gaps[gaps.length / 2]));
        Map<String, Object> dwells = new LinkedHashMap<>();
        Stream.of("IPV", "A", "B", "C", "D", "Uncategorized")
                .forEach(kind -> dwells.put("Haltezeit" + kind, object("haltezeit", 0, "no_halt", false)));
        return day.stations().stream()
                .map(station -> object(
                        "id",
                        station.index(),
                        "betriebspunktName",
                        station.name(),
                        "fullName",
                        station.name(),
                        "positionX",
                        scale * at.apply(station).x(),
                        "positionY",
                        scale * at.apply(station).y(),
                        "ports",
                        ports.getOrDefault(station, List.of()),
                        "transitions",
                        transitions.getOrDefault(station, List.of()),
                        "connections",
                        List.of(),
                        "resourceId",
                        station.index(),
                        "perronkanten",
                        stations.get(station.id()).getPlatforms().size(),
                        "connectionTime",
                        2,
                        "trainrunCategoryHaltezeiten",
                        dwells,
                        "labelIds",
                        List.of()))
                .toList();
    }

    private static Object metadata(
            List<String> categories, List<List<Integer>> frequencies, List<List<Integer>> windows) {
        return object(
                "trainrunCategories",
                numbered(
                        categories,
                        name -> object(
                                "name",
                                name,
                                "shortName",
                                name,
                                "colorRef",
                                name.matches("EC|IC|IR|RE|S|GEX|G") ? name : "S",
                                "fachCategory",
                                "HaltezeitUncategorized",
                                "minimalTurnaroundTime",
                                2,
                                "nodeHeadwayStop",
                                2,
                                "nodeHeadwayNonStop",
                                2,
                                "sectionHeadway",
                                2)),
                "trainrunFrequencies",
                numbered(
                        frequencies,
                        each -> object(
                                "name",
                                "Every " + each.get(0) + " min",
                                "shortName",
                                each.get(0) + (each.get(1) > 0 ? "+" : ""),
                                "frequency",
                                each.get(0),
                                "offset",
                                each.get(1),
                                "linePatternRef",
                                String.valueOf(Math.max(15, each.get(0))))),
                "trainrunTimeCategories",
                numbered(
                        windows,
                        each -> object(
                                "name",
                                ClockTime.format(60 * each.get(0)) + " to " + ClockTime.format(60 * each.get(1)),
                                "shortName",
                                ClockTime.format(60 * each.get(0)),
                                "weekday",
                                List.of(1, 2, 3, 4, 5, 6, 7),
                                "dayTimeInterval",
                                List.of(object("from", each.get(0), "to", each.get(1))),
                                "linePatternRef",
                                "7/24")),
                "netzgrafikColors",
                List.of());
    }

    private static <T> List<Map<String, Object>> numbered(List<T> items, Function<T, Map<String, Object>> form) {
        return IntStream.range(0, items.size())
                .mapToObj(id -> {
                    Map<String, Object> object = form.apply(items.get(id));
                    object.putAll(object("id", id, "order", id));
                    return object;
                })
                .toList();
    }
}

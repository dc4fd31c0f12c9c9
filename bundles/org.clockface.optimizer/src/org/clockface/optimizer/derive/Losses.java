package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.report.Cell;

/** Words how a periodic timetable fails to keep today's service. */
final class Losses {
    private static final int MAX_NAMES = 12;

    private final double intervals;
    private final Set<StationData> servedToday = new LinkedHashSet<>();
    private final Set<StationData> served = new HashSet<>();
    private final List<String> fewer = new ArrayList<>();
    private final List<String> more = new ArrayList<>();
    private final List<String> reshaped = new ArrayList<>();
    private final List<String> unbalanced = new ArrayList<>();
    private final List<String> others = new ArrayList<>();

    /** So many intervals lie in the planned hours. */
    Losses(double intervals) {
        this.intervals = intervals;
    }

    void count(LineService line, List<RouteGroup> directions, List<TripData> unchanged, boolean keepsShares) {
        String label = line.line().label();
        List<VariantData> routes = directions.stream()
                .flatMap(group -> group.routes().stream())
                .map(PeriodicRoute::variant)
                .toList();
        line.patterns()
                .forEach(pattern -> pattern.get(0).variant().calls().forEach(call -> servedToday.add(call.station())));
        Stream.concat(routes.stream(), unchanged.stream().map(TripData::variant))
                .forEach(variant -> variant.calls().forEach(call -> served.add(call.station())));
        double planned = routes.size() * intervals + unchanged.size();
        if (!LineService.isKept(line.trips(), planned)) {
            (planned < line.trips() ? fewer : more)
                    .add(label + " (" + Cell.format(planned, 0) + " for " + Cell.format(line.trips(), 0) + ")");
        }
        if (!keepsShares) {
            reshaped.add(label);
        }
        if (directions.size() == 2
                && line.relations().stream()
                        .allMatch(relation -> relation.sides().size() == 2)
                && directions.get(0).routes().size()
                        != directions.get(1).routes().size()) {
            unbalanced.add(label);
        }
    }

    void add(String sentence) {
        others.add(sentence);
    }

    /** The gravest first. */
    List<String> sentences() {
        return Stream.of(
                        sentence(
                                "Stations that lose all service: ",
                                servedToday.stream()
                                        .filter(station -> !served.contains(station))
                                        .map(StationData::name)
                                        .toList()),
                        sentence("Lines that lose trips: ", fewer),
                        sentence("Lines that run more trips than today: ", more),
                        sentence("Lines that run more often one way than the other: ", unbalanced),
                        sentence("Lines whose branches or short turns change their share: ", reshaped),
                        others.stream())
                .flatMap(each -> each)
                .toList();
    }

    private static Stream<String> sentence(String lead, List<String> names) {
        return names.isEmpty() ? Stream.empty() : Stream.of(lead + list(names.stream()));
    }

    /** With a full stop. */
    static String list(Stream<String> names) {
        List<String> all = names.distinct().toList();
        return all.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))
                + (all.size() > MAX_NAMES ? " and " + (all.size() - MAX_NAMES) + " more." : ".");
    }
}

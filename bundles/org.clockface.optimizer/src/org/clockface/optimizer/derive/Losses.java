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
import org.clockface.model.text.Texts;
import org.clockface.optimizer.internal.Messages;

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
                    .add(Texts.format(Messages.For, label, Texts.fixed(planned, 0), Texts.fixed(line.trips(), 0)));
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
                                Messages.StationsThatLoseAllService + " ",
                                servedToday.stream()
                                        .filter(station -> !served.contains(station))
                                        .map(StationData::name)
                                        .toList()),
                        sentence(Messages.LinesThatLoseTrips + " ", fewer),
                        sentence(Messages.LinesThatRunMoreTrips + " ", more),
                        sentence(Messages.LinesThatRunMoreOften + " ", unbalanced),
                        sentence(Messages.LinesWhoseBranchesOrShort + " ", reshaped),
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
        return all.size() > MAX_NAMES
                ? Texts.format(
                        Messages.AndMore,
                        all.stream().limit(MAX_NAMES).collect(Collectors.joining(", ")),
                        all.size() - MAX_NAMES)
                : all.stream().limit(MAX_NAMES).collect(Collectors.joining(", ")) + ".";
    }
}

package org.clockface.optimizer.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.optimizer.derive.PeriodicRoute;
import org.clockface.optimizer.problem.Conflict;
import org.clockface.optimizer.problem.Problem;
import org.clockface.report.MapOverlay;

/** A solution on the network: the tightest headways, or the places of a conflict. */
public final class HeadwayMap {
    private HeadwayMap() {}

    public static MapOverlay of(Optimization optimization) {
        return optimization.solution().isFound()
                ? headways(optimization.derived(), optimization.solution().starts())
                : conflict(optimization.derived(), optimization.solution().conflicts());
    }

    /** A link has the headway of the platform that it leaves. */
    private static MapOverlay headways(DerivedProblem derived, IntSequence starts) {
        Problem problem = derived.problem();
        Map<String, MapOverlay.Value> byPlatform = new HashMap<>();
        problem.departures().forEach((platform, departures) -> {
            double tightest = problem.grid()
                    .minutes(Arrays.stream(problem.headways(departures, starts))
                            .min()
                            .orElseThrow());
            byPlatform.put(
                    platform,
                    new MapOverlay.Value(
                            (int) DoubleStream.of(5, 4, 3, 2)
                                    .filter(least -> tightest < least)
                                    .count(),
                            Texts.format(Messages.TightestHeadwayMin, Texts.plain(tightest))));
        });
        Map<String, MapOverlay.Value> stations = new HashMap<>();
        Map<Set<String>, MapOverlay.Value> links = new HashMap<>();
        for (PeriodicRoute route : derived.routes()) {
            for (int call = 0; call < route.variant().lastCall(); call++) {
                MapOverlay.Value value =
                        byPlatform.get(route.variant().calls().get(call).id());
                stations.merge(route.variant().station(call).id(), value, MapOverlay.Value::worse);
                links.merge(
                        MapOverlay.link(
                                route.variant().station(call).id(),
                                route.variant().station(call + 1).id()),
                        value,
                        MapOverlay.Value::worse);
            }
        }
        return new MapOverlay(
                Messages.TightestHeadwayMinLabel,
                List.of(Messages.From5OrMore, "4", "3", "2", Messages.Under2),
                stations,
                links);
    }

    private static MapOverlay conflict(DerivedProblem derived, List<Conflict> conflicts) {
        Map<String, MapOverlay.Value> stations = new HashMap<>();
        Map<Set<String>, MapOverlay.Value> links = new HashMap<>();
        List<String> texts = derived.describe(conflicts);
        List<PeriodicRoute> routes = derived.routes();
        for (int i = 0; i < conflicts.size(); i++) {
            MapOverlay.Value value = new MapOverlay.Value(MapOverlay.COLOURS.size() - 1, texts.get(i));
            stations(derived, conflicts.get(i)).forEach(station -> stations.put(station, value));
            conflicts.get(i).journeys().stream()
                    .map(routes::get)
                    .map(PeriodicRoute::variant)
                    .forEach(journey -> IntStream.range(0, journey.lastCall())
                            .forEach(call -> links.put(
                                    MapOverlay.link(
                                            journey.station(call).id(),
                                            journey.station(call + 1).id()),
                                    new MapOverlay.Value(1, Messages.LineOfConflict))));
        }
        return new MapOverlay(Messages.ConflictItsPlacesAreLarge, List.of(), stations, links);
    }

    /** The ids of the stations at which it applies. */
    static List<String> stations(DerivedProblem derived, Conflict conflict) {
        Problem problem = derived.problem();
        Stream<String> platforms = conflict.requirement() != null
                ? conflict.requirement().ends().map(end -> problem.call(end).platform())
                : conflict.isPin()
                        ? Stream.of(problem.journeys()
                                .get(conflict.journeys().get(0))
                                .calls()
                                .get(0)
                                .platform())
                        : conflict.platforms().stream();
        Set<String> ids = platforms.collect(Collectors.toSet());
        return derived.day().points().stream()
                .filter(point -> ids.contains(point.id()))
                .map(point -> point.station().id())
                .distinct()
                .toList();
    }
}

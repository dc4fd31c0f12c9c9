package org.clockface.optimizer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.optimizer.DerivedProblem;
import org.clockface.optimizer.PeriodicRoute;
import org.clockface.optimizer.Requirement;

/** The requirements that follow from the routes themselves: core lines, turning points and single tracks. */
public final class DerivedRequirements {
    /** A route between two calls, over at least one single track. */
    private record Passage(PeriodicRoute route, int call, List<LinkData> links) {
        /** Rounded up. */
        int minutes() {
            return (route.timing().runSecondsTo(call + 1) + 59) / 60;
        }
    }

    private final int interval;
    private final List<Requirement> requirements = new ArrayList<>();

    public DerivedRequirements(int interval) {
        this.interval = interval;
    }

    public List<Requirement> of(List<List<PeriodicRoute>> byDirection) {
        byDirection.forEach(this::addCoreLines);
        List<PeriodicRoute> routes = byDirection.stream().flatMap(List::stream).toList();
        addTurningPoints(routes);
        addSingleTracks(routes);
        return requirements;
    }

    /** The further routes of a direction divide the main one's interval evenly. For 8 minutes: 0 0 2 1 1 1 2 0. */
    private void addCoreLines(List<PeriodicRoute> direction) {
        PeriodicRoute main = direction.get(0);
        double spacing = (double) interval / direction.size();
        for (int i = 1; i < direction.size(); i++) {
            PeriodicRoute core = direction.get(i);
            double ideal = i * spacing;
            IntStream.range(0, core.variant().lastCall())
                    .filter(call -> callAt(main, core.variant().station(call)) >= 0)
                    .findFirst()
                    .ifPresent(call -> {
                        StationData station = core.variant().station(call);
                        add(
                                main.call(callAt(main, station)),
                                core.call(call),
                                "Core line: " + core.id() + " between the trips of " + main.id() + " at "
                                        + station.name(),
                                offset -> {
                                    double distance = Math.abs(offset - ideal);
                                    return distance <= Math.max(0.5, spacing / 4) ? 1 : distance <= spacing / 2 ? 2 : 0;
                                });
                    });
        }
    }

    private static int callAt(PeriodicRoute route, StationData station) {
        return IntStream.range(0, route.variant().lastCall())
                .filter(call -> route.variant().station(call).equals(station))
                .findFirst()
                .orElse(-1);
    }

    /** Pairs each route with one of its line that starts where it ends. A ring needs no turning. */
    private void addTurningPoints(List<PeriodicRoute> routes) {
        if (interval <= DerivedProblem.TURNING_MINUTES) {
            return;
        }
        List<PeriodicRoute> turning = routes.stream()
                .filter(route -> !route.origin().equals(route.destination()))
                .toList();
        List<PeriodicRoute> free = new ArrayList<>(turning);
        for (PeriodicRoute arriving : turning) {
            free.stream()
                    .filter(route -> route.origin().equals(arriving.destination())
                            && route.variant()
                                    .line()
                                    .label()
                                    .equals(arriving.variant().line().label()))
                    .min(Comparator.comparing(route -> !route.destination().equals(arriving.origin())))
                    .ifPresent(leaving -> {
                        free.remove(leaving);
                        add(
                                arriving.call(arriving.variant().lastCall()),
                                leaving.call(0),
                                "Turning point: " + arriving.id() + " returns as " + leaving.id() + " at "
                                        + leaving.origin().name(),
                                offset -> offset < DerivedProblem.TURNING_MINUTES ? 0 : 1);
                    });
        }
    }

    /** Neither of two opposing routes leaves its last call before the other is due at the next. Doing so just then is tolerable. */
    private void addSingleTracks(List<PeriodicRoute> routes) {
        List<Passage> passages = routes.stream()
                .flatMap(route -> IntStream.range(0, route.variant().lastCall())
                        .mapToObj(call -> new Passage(
                                route,
                                call,
                                route.variant().linksAfter(call).stream()
                                        .filter(link -> !link.singleTrackWith().isEmpty())
                                        .toList())))
                .filter(passage -> !passage.links().isEmpty())
                .toList();
        for (int i = 0; i < passages.size(); i++) {
            Passage first = passages.get(i);
            for (Passage second : passages.subList(i + 1, passages.size())) {
                if (first.links().stream().anyMatch(link -> second.links().stream()
                        .anyMatch(other -> other.id().equals(link.singleTrackWith())))) {
                    VariantData variant = first.route().variant();
                    add(
                            first.route().call(first.call()),
                            second.route().call(second.call()),
                            "Single track: " + first.route().id() + " and "
                                    + second.route().id() + " between "
                                    + variant.station(first.call()).name() + " and "
                                    + variant.station(first.call() + 1).name(),
                            offset -> {
                                int margin = Math.min(offset - first.minutes(), interval - offset - second.minutes());
                                return margin < 0 ? 0 : margin == 0 ? 2 : 1;
                            });
                }
            }
        }
    }

    private void add(Requirement.CallRef from, Requirement.CallRef to, String description, IntUnaryOperator rating) {
        requirements.add(new Requirement(
                from, to, IntStream.range(0, interval).map(rating).boxed().toList(), description));
    }
}

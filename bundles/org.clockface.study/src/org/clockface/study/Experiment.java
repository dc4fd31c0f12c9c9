package org.clockface.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.values.Names;
import org.clockface.optimizer.derive.PeriodicRoute;
import org.clockface.report.Cell;
import org.clockface.simulation.Passengers;
import org.clockface.simulation.SimulationSettings;
import org.eclipse.core.runtime.SubMonitor;

/**
 * The comparison again under other conditions, after Ullrich, Lückerath and Speckenmeyer (2015).
 *
 * @param conditions what was changed
 */
public record Experiment(Kind kind, String conditions, Comparison comparison) {
    /** Each takes away one thing that a gain should depend on. */
    public enum Kind {
        SEPARATE_LINES("(a) Nothing shared", "no effect"),
        UNSTEADY_DRIVING("(b) Unsteady driving", "a smaller gain"),
        UNLIMITED_CAPACITY("(c) Unlimited capacity", "no effect");

        private final String label;
        private final String published;

        Kind(String label, String published) {
            this.label = label;
            this.published = published;
        }

        public String label() {
            return label;
        }

        public String published() {
            return published;
        }
    }

    private static final int MAX_LINES_NAMED = 8;
    private static final double UNSTEADY_PROBABILITY = 0.5;
    private static final double UNSTEADY_FACTOR = 2;

    /** The budget is in simulated departures. Passengers are left out, which saves time. */
    static Experiment run(Kind kind, Draws draws, SimulationSettings usual, long budget, SubMonitor progress)
            throws InputException {
        SimulationSettings.Driving driving = usual.driving();
        return switch (kind) {
            case SEPARATE_LINES -> {
                List<PeriodicRoute> routes = separateRoutes(draws.firstRoutes());
                Set<String> ids = routes.stream().map(PeriodicRoute::id).collect(Collectors.toSet());
                List<String> lines = routes.stream()
                        .map(route -> route.variant().line().label())
                        .distinct()
                        .sorted(Names.NATURAL_ORDER)
                        .toList();
                yield new Experiment(
                        kind,
                        Cell.count(routes.size(), "route")
                                + (lines.size() > MAX_LINES_NAMED
                                        ? ""
                                        : " of line" + (lines.size() == 1 ? " " : "s ") + String.join(", ", lines)),
                        draws.compare(
                                usual, route -> ids.contains(route.id()), day -> Passengers.NONE, budget, progress));
            }
            case UNSTEADY_DRIVING ->
                new Experiment(
                        kind,
                        "Half of all accelerations take twice as long",
                        draws.compare(
                                usual.withDriving(new SimulationSettings.Driving(
                                        driving.maxSpeed(),
                                        driving.acceleration(),
                                        driving.braking(),
                                        UNSTEADY_PROBABILITY,
                                        UNSTEADY_FACTOR)),
                                route -> true,
                                day -> Passengers.NONE,
                                budget,
                                progress));
            case UNLIMITED_CAPACITY ->
                new Experiment(
                        kind,
                        "No vehicle is in another's way",
                        draws.compare(
                                usual.withUnlimitedCapacity(),
                                route -> true,
                                day -> Passengers.NONE,
                                budget,
                                progress));
        };
    }

    /** Routes that share no platform, switch or single track. Those that meet the fewest others are taken first. */
    private static List<PeriodicRoute> separateRoutes(List<PeriodicRoute> routes) {
        Map<String, Set<String>> places = routes.stream()
                .collect(Collectors.toMap(PeriodicRoute::id, route -> route.variant().links().stream()
                        .flatMap(link -> link.singleTrackWith().isEmpty()
                                ? Stream.of(link.from().id(), link.to().id())
                                : Stream.of(link.from().id(), link.to().id(), link.id(), link.singleTrackWith()))
                        .collect(Collectors.toSet())));
        Map<String, Long> meetings = places.keySet().stream()
                .collect(Collectors.toMap(id -> id, id -> places.values().stream()
                        .filter(other -> !Collections.disjoint(other, places.get(id)))
                        .count()));
        Set<String> taken = new HashSet<>();
        return routes.stream()
                .sorted(Comparator.comparing(route -> meetings.get(route.id())))
                .filter(route ->
                        Collections.disjoint(taken, places.get(route.id())) && taken.addAll(places.get(route.id())))
                .toList();
    }
}

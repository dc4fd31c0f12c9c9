package org.clockface.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.Names;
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

    private static final double UNSTEADY_PROBABILITY = 0.5;
    private static final double UNSTEADY_FACTOR = 2;

    /** The budget is in simulated departures. Passengers are left out, which saves time. */
static Experiment run(Kind kind, Draws draws, SimulationSettings usual, long budget, SubMonitor progress)
            throws InputException {
        SimulationSettings.Driving driving = usual.driving();
        return switch (kind) {
            case SEPARATE_LINES -> {
                Set<String> lines = separateLines(draws.example());
                yield new Experiment(
                        kind,
                        "Only " + (lines.size() == 1 ? "line " : "lines ")
                                + lines.stream().sorted(Names.NATURAL_ORDER)
                                        .collect(Collectors.joining(", ")),
                        draws.compare(usual, line -> lines.contains(line.label()), day -> Passengers.NONE, budget, progress));
            }
            case UNSTEADY_DRIVING ->
                new Experiment(
                        kind,
                        "Half of all accelerations take twice as long",
                        draws.compare(usual.withDriving(new SimulationSettings.Driving(driving.maxSpeed(), driving.acceleration(), driving.braking(), UNSTEADY_PROBABILITY, UNSTEADY_FACTOR)), line -> true, day -> Passengers.NONE, budget, progress));
            case UNLIMITED_CAPACITY ->
                new Experiment(
                        kind,
                        "No vehicle is in another's way",
                        draws.compare(usual.withUnlimitedCapacity(), line -> true, day -> Passengers.NONE, budget, progress));
        };
    }

    /** Lines that share no platform or switch. Those that meet the fewest others are taken first. */
    static Set<String> separateLines(OperatingDay day) {
        Map<String, Set<Integer>> points = new LinkedHashMap<>();
        day.trips().stream().map(TripData::variant).distinct().forEach(variant -> variant.links()
                .forEach(link -> points.computeIfAbsent(variant.line().label(), key -> new HashSet<>())
                        .addAll(List.of(link.from().index(), link.to().index()))));
        Map<String, Long> meetings = points.keySet().stream()
                .collect(Collectors.toMap(line -> line, line -> points.values().stream()
                        .filter(other -> !Collections.disjoint(other, points.get(line)))
                        .count()));
        Set<Integer> taken = new HashSet<>();
        Set<String> chosen = new HashSet<>();
        for (String line : points.keySet().stream()
                .sorted(Comparator.comparing(meetings::get))
                .toList()) {
            if (Collections.disjoint(taken, points.get(line))) {
                taken.addAll(points.get(line));
                chosen.add(line);
            }
        }
        return chosen;
    }
}

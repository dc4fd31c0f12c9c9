package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.values.Names;
import org.clockface.optimizer.problem.Requirement;

/**
 * The planner's changes to the problem that is derived from a timetable.
 *
 * @param frequencies trips in an interval, by the id of a direction such as "1/0"; 0 leaves it out
 * @param patterns which of its direction's stop patterns a journey runs, by its id; 0 is the commonest
 * @param pins fixed start minutes, by journey id
 * @param without the ids of requirements that are switched off
 * @param rated requirements in the problem file's form
 */
public record ProblemEdits(
        List<PlannerRequirement> requirements,
        List<Requirement> rated,
        Map<String, Integer> frequencies,
        Map<String, Integer> patterns,
        Map<String, Double> pins,
        List<String> without) {
    public static final ProblemEdits NONE =
            new ProblemEdits(List.of(), List.of(), Map.of(), Map.of(), Map.of(), List.of());

    /** Before the number, from 1, in the id of one of the planner's requirements. */
    public static final String OWN = "own:";

    public ProblemEdits {
        requirements = List.copyOf(requirements);
        rated = List.copyOf(rated);
        frequencies = byId(frequencies);
        patterns = byId(patterns);
        pins = byId(pins);
        without = without.stream().map(Names::composed).distinct().toList();
    }

    private static <T> Map<String, T> byId(Map<String, T> typed) {
        Map<String, T> sorted = new TreeMap<>();
        typed.forEach((id, value) -> sorted.put(Names.composed(id), value));
        return Collections.unmodifiableMap(sorted);
    }

    /** With the other's added. Its frequencies, patterns and pins replace these. */
    public ProblemEdits plus(ProblemEdits other) {
        return new ProblemEdits(
                joined(requirements, other.requirements),
                joined(rated, other.rated),
                joined(frequencies, other.frequencies),
                joined(patterns, other.patterns),
                joined(pins, other.pins),
                joined(without, other.without));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <T> Map<String, T> joined(Map<String, T> first, Map<String, T> second) {
        Map<String, T> all = new HashMap<>(first);
        all.putAll(second);
        all.values().removeIf(Objects::isNull);
        return all;
    }

    /** Replaces the requirement at that place, adds it at the end, or with null removes it. */
    public ProblemEdits withRequirement(int place, PlannerRequirement requirement) {
        List<PlannerRequirement> all = new ArrayList<>(requirements);
        List<Boolean> off = IntStream.rangeClosed(1, all.size() + 1)
                .mapToObj(number -> without.contains(OWN + number))
                .collect(Collectors.toList());
        if (requirement == null) {
            all.remove(place);
            off.remove(place);
        } else if (place < all.size()) {
            all.set(place, requirement);
        } else {
            all.add(requirement);
        }
        return new ProblemEdits(
                all,
                rated,
                frequencies,
                patterns,
                pins,
                Stream.concat(
                                without.stream().filter(id -> !id.startsWith(OWN)),
                                IntStream.range(0, all.size()).filter(off::get).mapToObj(i -> OWN + (i + 1)))
                        .toList());
    }

    public ProblemEdits switched(String id, boolean isOn) {
        return new ProblemEdits(
                requirements,
                rated,
                frequencies,
                patterns,
                pins,
                isOn ? without.stream().filter(other -> !other.equals(id)).toList() : joined(without, List.of(id)));
    }

    /** Null goes back to the derived number. */
    public ProblemEdits withFrequency(String direction, Integer trips) {
        return new ProblemEdits(
                requirements,
                rated,
                joined(frequencies, Collections.singletonMap(direction, trips)),
                patterns,
                pins,
                without);
    }

    public ProblemEdits withPattern(String journey, Integer pattern) {
        return new ProblemEdits(
                requirements,
                rated,
                frequencies,
                joined(patterns, Collections.singletonMap(journey, pattern)),
                pins,
                without);
    }

    /** Null frees the journey. */
    public ProblemEdits withPin(String journey, Double minute) {
        return new ProblemEdits(
                requirements,
                rated,
                frequencies,
                patterns,
                joined(pins, Collections.singletonMap(journey, minute)),
                without);
    }
}

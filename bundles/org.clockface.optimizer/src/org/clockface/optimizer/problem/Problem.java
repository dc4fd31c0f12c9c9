package org.clockface.optimizer.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.clockface.model.io.InputException;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.Names;
import org.clockface.report.Cell;

/**
 * The periodic problem of Ullrich, Lückerath and Speckenmeyer (2013): choose each variant's start minute.
 *
 * @param interval in steps; every variant repeats after it
 * @param stepsPerMinute 1, or 2 for the half-minute grid
 * @param pins fixed start steps, by variant id
 * @param alpha the weight of the requirements against even spacing, from 0 to 1
 */
public record Problem(
        int interval,
        int stepsPerMinute,
        double alpha,
        List<Variant> variants,
        List<Requirement> requirements,
        Map<String, Integer> pins) {
    public static final double DEFAULT_ALPHA = 0.5;
    public static final int MAX_INTERVAL = 240;
    public static final int MAX_VARIANTS = 3000;

    /** A platform, and the steps from the variant's start to its departure there; at the last call, its arrival. */
    public record Call(String platform, int step) {}

    /** A variant, by its place in the list, leaving a platform so many steps after its start. */
    public record Departure(int variant, int step) {}

    /** A route that runs once in each interval. */
    public record Variant(String id, String line, List<Call> calls) {
        public Variant {
            calls = List.copyOf(calls);
        }
    }

    public Problem {
        variants = List.copyOf(variants);
        requirements = List.copyOf(requirements);
        pins = Collections.unmodifiableMap(new TreeMap<>(pins));
    }

    /** On whole minutes, and without pins. */
    public Problem(int interval, double alpha, List<Variant> variants, List<Requirement> requirements) {
        this(interval, 1, alpha, variants, requirements, Map.of());
    }

    public Grid grid() {
        return new Grid(stepsPerMinute, interval);
    }

    public Problem withAlpha(double weight) {
        return new Problem(interval, stepsPerMinute, weight, variants, requirements, pins);
    }

    public Problem withoutPins() {
        return new Problem(interval, stepsPerMinute, alpha, variants, requirements, Map.of());
    }

    /** Whether shifting all starts alike changes nothing. */
    public boolean canRotate() {
        return pins.isEmpty() && requirements.stream().allMatch(requirement -> requirement.from() != null);
    }

    /** By platform. A variant's last call is no departure. */
    public Map<String, List<Departure>> departures() {
        Map<String, List<Departure>> byPlatform = new LinkedHashMap<>();
        for (int variant = 0; variant < variants.size(); variant++) {
            List<Call> calls = variants.get(variant).calls();
            for (Call call : calls.subList(0, calls.size() - 1)) {
                byPlatform
                        .computeIfAbsent(call.platform(), key -> new ArrayList<>(2))
                        .add(new Departure(variant, call.step()));
            }
        }
        return byPlatform;
    }

    /** The steps between the departures, round the clock. */
    public int[] headways(List<Departure> departures, IntSequence starts) {
        int[] times = departures.stream()
                .mapToInt(each -> (starts.get(each.variant()) + each.step()) % interval)
                .sorted()
                .toArray();
        return IntStream.range(0, times.length)
                .map(i -> (i + 1 < times.length ? times[i + 1] : times[0] + interval) - times[i])
                .toArray();
    }

    private int indexOf(Requirement.CallRef end) {
        return IntStream.range(0, variants.size())
                .filter(i -> variants.get(i).id().equals(end.variant()))
                .findFirst()
                .orElseThrow();
    }

    public Call call(Requirement.CallRef end) {
        return variants.get(indexOf(end)).calls().get(end.call());
    }

    /** The place among the requirement's ratings that these starts give it. */
    public int offset(Requirement requirement, IntSequence starts) {
        ToIntFunction<Requirement.CallRef> time =
                end -> end == null ? 0 : starts.get(indexOf(end)) + call(end).step();
        return Math.floorMod(time.applyAsInt(requirement.to()) - time.applyAsInt(requirement.from()), interval);
    }

    /** The place of each variant in the list, by its id. */
    public Map<String, Integer> variantIndexes() {
        Map<String, Integer> indexes = new HashMap<>();
        IntStream.range(0, variants.size())
                .forEach(i -> indexes.putIfAbsent(variants.get(i).id(), i));
        return indexes;
    }

    public static void validate(double minutes, double alpha) throws InputException {
        InputException.require(
                minutes >= 1 && minutes <= MAX_INTERVAL && 2 * minutes == Math.rint(2 * minutes),
                "The interval must be 1 to " + MAX_INTERVAL + " minutes, whole or half, and is "
                        + (Double.isFinite(minutes) ? Cell.plain(minutes) : minutes) + ".");
        InputException.require(alpha >= 0 && alpha <= 1, "Alpha must be 0 to 1, and is " + alpha + ".");
    }

    public void validate() throws InputException {
        validate(grid().interval(), alpha);
        InputException.require(!variants.isEmpty(), "The problem has no variants.");
        InputException.require(
                variants.size() <= MAX_VARIANTS,
                "The problem has " + variants.size() + " variants, and the limit is " + MAX_VARIANTS
                        + ". Choose a mode or some lines.");
        Map<String, Integer> indexes = variantIndexes();
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            InputException.require(
                    indexes.get(variant.id()) == i, "Two variants have the id \"" + variant.id() + "\".");
            InputException.require(
                    variant.calls().size() >= 2, "Variant \"" + variant.id() + "\" has fewer than two calls.");
        }
        for (String pinned : pins.keySet()) {
            InputException.require(
                    indexes.containsKey(pinned), "The pin names the unknown variant \"" + pinned + "\".");
        }
        for (int i = 0; i < requirements.size(); i++) {
            validate(requirements.get(i), "Requirement " + (i + 1), indexes);
        }
    }

    private void validate(Requirement requirement, String name, Map<String, Integer> indexes) throws InputException {
        List<Integer> ratings = requirement.ratings();
        InputException.require(
                ratings.size() == interval,
                name + " has " + ratings.size() + " ratings, and the interval of " + grid().text(interval)
                        + " minutes needs one for each " + (stepsPerMinute == 1 ? "minute." : "half minute."));
        InputException.require(
                ratings.stream().allMatch(rating -> rating >= 0 && rating <= 3),
                name + " has a rating that is not 0, 1, 2 or 3.");
        for (Requirement.CallRef end : requirement.ends().toList()) {
            if (!indexes.containsKey(end.variant())) {
                throw new InputException(name + " names the unknown variant \"" + end.variant()
                        + "\". The nearest ids are " + Names.nearest(end.variant(), indexes.keySet()) + ".");
            }
            int calls = variants.get(indexes.get(end.variant())).calls().size();
            InputException.require(
                    end.call() >= 0 && end.call() < calls,
                    name + " names call " + end.call() + " of \"" + end.variant() + "\", whose calls are 0 to "
                            + (calls - 1) + ".");
        }
    }
}

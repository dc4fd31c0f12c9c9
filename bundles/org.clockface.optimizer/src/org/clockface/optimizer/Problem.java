package org.clockface.optimizer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.values.Names;

/**
 * The periodic problem of Ullrich, Lückerath and Speckenmeyer (2013): choose each variant's start minute.
 *
 * @param interval in minutes; every variant repeats after it
 * @param alpha the weight of the requirements against even spacing, from 0 to 1
 */
public record Problem(int interval, double alpha, List<Variant> variants, List<Requirement> requirements) {
    public static final double DEFAULT_ALPHA = 0.5;
    public static final int MAX_INTERVAL = 240;
    public static final int MAX_VARIANTS = 3000;

    /** A platform, and the minutes from the variant's start to its departure there; at the last call, its arrival. */
    public record Call(String platform, int minute) {}

    /** A route that runs once in each interval. */
    public record Variant(String id, String line, List<Call> calls) {
        public Variant {
            calls = List.copyOf(calls);
        }
    }

    public Problem {
        variants = List.copyOf(variants);
        requirements = List.copyOf(requirements);
    }

    public Problem withRequirements(List<Requirement> further) {
        return new Problem(
                interval,
                alpha,
                variants,
                Stream.concat(requirements.stream(), further.stream()).toList());
    }

    /** The place of each variant in the list, by its id. */
    public Map<String, Integer> variantIndexes() {
        Map<String, Integer> indexes = new HashMap<>();
        IntStream.range(0, variants.size())
                .forEach(i -> indexes.putIfAbsent(variants.get(i).id(), i));
        return indexes;
    }

    public static void validate(int interval, double alpha) throws InputException {
        InputException.require(
                interval >= 1 && interval <= MAX_INTERVAL,
                "The interval must be 1 to " + MAX_INTERVAL + " minutes, and is " + interval + ".");
        InputException.require(alpha >= 0 && alpha <= 1, "Alpha must be 0 to 1, and is " + alpha + ".");
    }

    public void validate() throws InputException {
        validate(interval, alpha);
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
        for (int i = 0; i < requirements.size(); i++) {
            validate(requirements.get(i), "Requirement " + (i + 1), indexes);
        }
    }

    private void validate(Requirement requirement, String name, Map<String, Integer> indexes) throws InputException {
        List<Integer> ratings = requirement.ratings();
        InputException.require(
                ratings.size() == interval,
                name + " has " + ratings.size() + " ratings, and the interval of " + interval
                        + " minutes needs one for each minute.");
        InputException.require(
                ratings.stream().allMatch(rating -> rating >= 0 && rating <= 3),
                name + " has a rating that is not 0, 1, 2 or 3.");
        for (Requirement.CallRef end : Stream.of(requirement.from(), requirement.to())
                .filter(Objects::nonNull)
                .toList()) {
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

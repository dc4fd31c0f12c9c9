package org.clockface.optimizer;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Rates the minutes from one call to another, modulo the interval: 1 is met, 2 and 3 are tolerable, 0 is forbidden.
 *
 * @param from null for a start-time requirement, which rates the minute of {@code to} itself
 * @param description in the planner's words; may be empty
 */
public record Requirement(CallRef from, CallRef to, List<Integer> ratings, String description) {
    /** A variant's id, and one of its calls, counted from 0. */
    public record CallRef(String variant, int call) {
        public CallRef {
            Objects.requireNonNull(variant);
        }

        @Override
        public String toString() {
            return variant + " call " + call;
        }
    }

    public Requirement {
        Objects.requireNonNull(to);
        Objects.requireNonNull(description);
        ratings = List.copyOf(ratings);
    }

    /** The best rating that is not forbidden; 0 where all are. */
    public int bestRating() {
        return ratings.stream()
                .filter(rating -> rating > 0)
                .min(Comparator.naturalOrder())
                .orElse(0);
    }

    public String describe() {
        return !description.isEmpty() ? description : from == null ? "Time of " + to : "From " + from + " to " + to;
    }
}

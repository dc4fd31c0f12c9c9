package org.clockface.regularity;

import java.util.List;
import java.util.OptionalDouble;

/** The three indexes, as fractions. One with nothing to divide by is empty. */
public record Indexes(OptionalDouble regularity, OptionalDouble structure, OptionalDouble reinforcement) {
    /** The share, or empty where the whole is 0. */
    public static OptionalDouble share(double part, double whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / whole);
    }

    /** Takes structure and reinforcement from verdicts, of which each trip has one; the further trips are outliers. */
    public static Indexes of(OptionalDouble regularity, List<Verdict> verdicts, int furtherTrips) {
        return new Indexes(
                regularity,
                share(
                        verdicts.stream()
                                .filter(verdict -> verdict.structure() != Structure.OUTLIER)
                                .count(),
                        verdicts.size() + furtherTrips),
                share(
                        verdicts.stream()
                                .filter(verdict -> verdict.tripClass().isReinforcement())
                                .count(),
                        verdicts.stream()
                                .filter(verdict -> verdict.tripClass().isRegular())
                                .count()));
    }
}

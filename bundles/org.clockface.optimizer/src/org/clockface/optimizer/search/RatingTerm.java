package org.clockface.optimizer.search;

import java.util.Arrays;

/** The cost of one requirement, by the minutes from one variable to the other. */
final class RatingTerm implements Term {
    private final int from;
    private final int to;
    private final long[] costByDifference;
    private final long least;

    RatingTerm(int from, int to, long[] costByDifference) {
        this.from = from;
        this.to = to;
        this.costByDifference = costByDifference;
        least = from == to
                ? costByDifference[0]
                : Arrays.stream(costByDifference).min().orElseThrow();
    }

    @Override
    public int[] scope() {
        return from == to ? new int[] {to} : new int[] {from, to};
    }

    @Override
    public long cost(int[] values) {
        if (values[from] == CostNetwork.UNASSIGNED || values[to] == CostNetwork.UNASSIGNED) {
            return least;
        }
        return costByDifference[Math.floorMod(values[to] - values[from], costByDifference.length)];
    }

    /** How many differences it allows. */
    int allowed() {
        return (int) Arrays.stream(costByDifference)
                .filter(cost -> cost < CostNetwork.FORBIDDEN)
                .count();
    }
}

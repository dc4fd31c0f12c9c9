package org.clockface.optimizer.search;

import java.util.stream.IntStream;

/** Moves one journey at a time to its best minute, until no move helps. */
public final class HillClimbing {
    private HillClimbing() {}

    /** Changes and returns the values. */
    public static int[] improve(CostNetwork network, int[] values, Deadline deadline) {
        return improve(network, IntStream.range(0, network.size()).toArray(), values, deadline);
    }

    static int[] improve(CostNetwork network, int[] variables, int[] values, Deadline deadline) {
        boolean improved = true;
        while (improved && !deadline.hasPassed()) {
            improved = false;
            for (int variable : variables) {
                improved |= moveToBest(network, variable, values);
            }
        }
        return values;
    }

    private static boolean moveToBest(CostNetwork network, int variable, int[] values) {
        int before = values[variable];
        int best = before;
        long least = CostNetwork.sum(network.termsOf(variable), values);
        for (int value = 0; value < network.interval(); value++) {
            values[variable] = value;
            long cost = CostNetwork.sum(network.termsOf(variable), values);
            if (cost < least) {
                least = cost;
                best = value;
            }
        }
        values[variable] = best;
        return best != before;
    }
}

package org.clockface.optimizer.search;

import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Costs over some variables, ancestors first. Only differences from the first variable are stored, so a table over k
 * variables has interval^(k-1) entries.
 */
final class CostTable {
    final int[] scope;

    private final int interval;
    private final long[] costs;

    /** Fills the table by setting the scope's variables in {@code values} every way. They are unassigned afterwards. */
    CostTable(int[] scope, int interval, int[] values, LongSupplier cost) {
        this.scope = scope;
        this.interval = interval;
        costs = new long[(int) size(scope.length, interval)];
        Arrays.stream(scope).forEach(variable -> values[variable] = 0);
        for (int index = 0; index < costs.length; index++) {
            costs[index] = cost.getAsLong();
            for (int digit = scope.length - 1; digit > 0 && ++values[scope[digit]] == interval; digit--) {
                values[scope[digit]] = 0;
            }
        }
        Arrays.stream(scope).forEach(variable -> values[variable] = CostNetwork.UNASSIGNED);
    }

    static double size(int variables, int interval) {
        return Math.pow(interval, Math.max(0, variables - 1));
    }

    /** Numbers the values of the first {@code count} variables, the same for all rotations. */
    static long index(int[] variables, int count, int[] values, int interval) {
        long index = 0;
        for (int i = 1; i < count; i++) {
            int difference = values[variables[i]] - values[variables[0]];
            index = index * interval + (difference < 0 ? difference + interval : difference);
        }
        return index;
    }

    /** Adds the cost for each value of the variable to the row. All other variables of the scope must be set. */
    void addTo(long[] row, int variable, int[] values) {
        if (scope.length < 2 || scope[scope.length - 1] != variable) {
            long cost = costs[(int) index(scope, scope.length, values, interval)];
            for (int value = 0; value < interval; value++) {
                row[value] = CostNetwork.add(row[value], cost);
            }
            return;
        }
        int start = (int) index(scope, scope.length - 1, values, interval) * interval;
        int value = values[scope[0]];
        for (int difference = 0; difference < interval; difference++) {
            row[value] = CostNetwork.add(row[value], costs[start + difference]);
            value = value + 1 == interval ? 0 : value + 1;
        }
    }
}

package org.clockface.regularity.judging;

import java.util.Arrays;
import org.clockface.model.values.IntSequence;

/** Which call of a variant answers to which stop of a service. Rings make this more than a lookup by name. */
public final class Alignment {
    static final int NO_CALL = -1;

    /** One key station in common counts for more than any number of other stops. */
    private static final int KEY_WEIGHT = 10_000;

    private final int[] callAt;
    private final IntSequence calls;

    /** How many of the stops before each are called at. */
    private final int[] sharedBefore;

    private final int[] sharedKeys;
    private final int differingStops;

    /** Finds the heaviest common subsequence of the service's stations and the variant's. */
    Alignment(ServicePattern pattern, int[] calls) {
        int stops = pattern.stopCount();
        int[][] weight = new int[stops + 1][calls.length + 1];
        for (int stop = stops - 1; stop >= 0; stop--) {
            for (int call = calls.length - 1; call >= 0; call--) {
                int matched = pattern.station(stop) == calls[call]
                        ? weight[stop + 1][call + 1] + (pattern.isKey(stop) ? KEY_WEIGHT : 1)
                        : 0;
                weight[stop][call] = Math.max(matched, Math.max(weight[stop + 1][call], weight[stop][call + 1]));
            }
        }
        callAt = new int[stops];
        Arrays.fill(callAt, NO_CALL);
        int stop = 0;
        int call = 0;
        while (stop < stops && call < calls.length) {
            if (pattern.station(stop) == calls[call]) {
                callAt[stop++] = call++;
            } else if (weight[stop + 1][call] >= weight[stop][call + 1]) {
                stop++;
            } else {
                call++;
            }
        }
        this.calls = IntSequence.of(callAt);
        sharedBefore = new int[stops + 1];
        Arrays.setAll(sharedBefore, i -> i == 0 ? 0 : sharedBefore[i - 1] + (callAt[i - 1] == NO_CALL ? 0 : 1));
        sharedKeys = Arrays.stream(pattern.keyStops())
                .filter(key -> callAt[key] != NO_CALL)
                .toArray();
        differingStops = stops + calls.length - 2 * sharedStops(0, stops);
    }

    IntSequence calls() {
        return calls;
    }

    int callAt(int stop) {
        return callAt[stop];
    }

    boolean sharesSection() {
        return sharedKeys.length >= 2;
    }

    /** The first stop of the service that is a key station and a call too. */
    public int firstKey() {
        return sharedKeys[0];
    }

    public int lastKey() {
        return sharedKeys[sharedKeys.length - 1];
    }

    int differingStops() {
        return differingStops;
    }

    /** Stops added plus stops left out, between two stops that are both called at. */
    int differingStops(int from, int to) {
        return to - from - 1 + callAt[to] - callAt[from] - 1 - 2 * sharedStops(from + 1, to);
    }

    private int sharedStops(int from, int toExclusive) {
        return sharedBefore[toExclusive] - sharedBefore[from];
    }
}

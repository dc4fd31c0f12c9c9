package org.clockface.model.maintenance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Chains trips into vehicle blocks: first in, first out at each terminus. */
public final class BlockChains {
    /** A trip, as far as chaining goes. Places are equal where a vehicle can continue from one trip to the other. */
    public record Leg<T>(T trip, Object from, int start, Object to, int end) {}

    private BlockChains() {}

    /** Each chain is in order of time, and each trip is in one chain. A vehicle that would wait too long leaves. */
    public static <T> List<List<T>> firstInFirstOut(
            Collection<Leg<T>> legs, int minLayoverSeconds, int maxLayoverSeconds) {
        record Waiting<U>(int since, int order, List<U> chain) {}
        Map<Object, PriorityQueue<Waiting<T>>> termini = new HashMap<>();
        List<List<T>> chains = new ArrayList<>();
        int order = 0;
        for (Leg<T> leg :
                legs.stream().sorted(Comparator.comparingInt(Leg::start)).toList()) {
            PriorityQueue<Waiting<T>> queue = termini.getOrDefault(leg.from(), new PriorityQueue<>());
            while (!queue.isEmpty() && queue.peek().since() + maxLayoverSeconds < leg.start()) {
                queue.poll();
            }
            List<T> chain;
            if (!queue.isEmpty() && queue.peek().since() + minLayoverSeconds <= leg.start()) {
                chain = queue.poll().chain();
            } else {
                chain = new ArrayList<>();
                chains.add(chain);
            }
            chain.add(leg.trip());
            termini.computeIfAbsent(
                            leg.to(),
                            place -> new PriorityQueue<>(Comparator.<Waiting<T>>comparingInt(Waiting::since)
                                    .thenComparingInt(Waiting::order)))
                    .add(new Waiting<>(leg.end(), order++, chain));
        }
        return chains;
    }
}

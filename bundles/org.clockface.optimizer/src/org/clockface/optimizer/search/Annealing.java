package org.clockface.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.lists.DisjointSets;
import org.clockface.model.lists.Sequences;

/**
 * Simulated annealing from a valid timetable, for problems that no proof ends soon. Its chains have fixed seeds and lengths, so the result
 * is the same on any number of cores.
 */
final class Annealing {
    private static final int MOVES_PER_VARIABLE = 12_000;

    /** For each second of the time limit. Two cores take a quarter of that, which leaves room for a slower machine. */
    private static final double MOVES_PER_SECOND = 1.5e6;

    private static final int LEAST_CHAINS = 2;
    private static final int MOST_CHAINS = 64;

    /** The temperature falls between these shares of a variable's mean cost. */
    private static final double HOT = 0.2;

    private static final double COLD = 0.005;

    /** Variables that move together, and the terms that this changes. */
    private record Move(int[] variables, int[] terms) {}

    private final CostNetwork network;
    private final Term[] terms;
    private final List<Move> singles = new ArrayList<>();
    private final List<Move> groups = new ArrayList<>();

    private Annealing(CostNetwork network) {
        this.network = network;
        terms = network.terms().toArray(Term[]::new);
        DisjointSets<Integer> tied = new DisjointSets<>();
        Sequences.only(RatingTerm.class, network.terms()).stream()
                .filter(term -> term.scope().length == 2 && 2 * term.allowed() <= network.interval())
                .forEach(term -> tied.join(term.scope()[0], term.scope()[1]));
        IntStream.range(0, network.size())
                .filter(variable -> !network.termsOf(variable).isEmpty())
                .forEach(variable -> singles.add(move(List.of(variable))));
        tied.sets(singles.stream().map(single -> single.variables()[0])).forEach(set -> groups.add(move(set)));
    }

    private Move move(List<Integer> variables) {
        return new Move(
                variables.stream().mapToInt(variable -> variable).toArray(),
                IntStream.range(0, terms.length)
                        .filter(term -> Arrays.stream(terms[term].scope()).anyMatch(variables::contains)
                                && !Arrays.stream(terms[term].scope()).allMatch(variables::contains))
                        .toArray());
    }

    /** Each chain starts hot, and the best is then annealed again from lukewarm. Returns the start itself where nothing better is found. */
    static int[] improve(CostNetwork network, int[] start, long seed, Deadline deadline) {
        Annealing annealing = new Annealing(network);
        double budget = MOVES_PER_SECOND * deadline.seconds();
        long moves =
                (long) Math.min(budget / (2 * LEAST_CHAINS), (double) MOVES_PER_VARIABLE * annealing.singles.size());
        int chains = (int) Math.min(MOST_CHAINS, budget / 2 / Math.max(1, moves));
        double scale = (double) network.cost(start) / network.size();
        int[] best = start;
        SplittableRandom seeds = new SplittableRandom(seed);
        for (double heat : new double[] {HOT, HOT / 4}) {
            int[] from = best;
            List<int[]> ends = Stream.generate(seeds::split).limit(chains).toList().parallelStream()
                    .map(random -> annealing.run(from.clone(), scale * heat, scale * COLD, moves, random, deadline))
                    .toList();
            best = Stream.concat(Stream.of(from), ends.stream())
                    .min(Comparator.comparingLong(network::cost))
                    .orElseThrow();
        }
        return best;
    }

    private int[] run(int[] values, double hot, double cold, long moves, SplittableRandom random, Deadline deadline) {
        int interval = network.interval();
        long[] costs =
                Arrays.stream(terms).mapToLong(term -> term.softCost(values)).toArray();
        long[] tried = new long[terms.length];

        double temperature = 0;
        for (long step = 0; step < moves; step++) {
            if (step % 4096 == 0) {
                if (deadline.hasPassed()) {
                    break;
                }
                temperature = hot * Math.pow(cold / hot, (double) step / moves);
            }
            boolean isGroup = random.nextInt(12) == 0;
            Move move =
                    isGroup ? groups.get(random.nextInt(groups.size())) : singles.get(random.nextInt(singles.size()));
            int by = isGroup && random.nextBoolean()
                    ? random.nextInt(interval)
                    : Math.floorMod((random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(5) / 3), interval);
            shift(values, move, by);
            long rise = 0;
            // Requirements come last, and are the quickest to refuse a move.
            for (int i = move.terms().length - 1; i >= 0 && rise < CostNetwork.FORBIDDEN / 2; i--) {
                int term = move.terms()[i];
                tried[term] = terms[term].softCost(values);
                rise += tried[term] - costs[term];
            }
            if (rise <= 0 || rise < -temperature * Math.log(random.nextDouble())) {
                for (int term : move.terms()) {
                    costs[term] = tried[term];
                }
            } else {
                shift(values, move, interval - by);
            }
        }
        return values;
    }

    private void shift(int[] values, Move move, int by) {
        for (int variable : move.variables()) {
            values[variable] = (values[variable] + by) % network.interval();
        }
    }
}

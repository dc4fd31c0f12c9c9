package org.clockface.optimizer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Random;

/** The genetic algorithm of Ullrich, Lückerath and Speckenmeyer (2013), with their parameters. */
public final class GeneticAlgorithm {
    private static final int POPULATION = 450;
    private static final int GENERATIONS = 500;
    private static final double MUTATION_RATE = 0.01;

    private record Individual(int[] values, long cost) {}

    private final CostNetwork network;
    private final ValidTimetables valid;
    private final Random random;
    private final Deadline deadline;
    private final List<Individual> population = new ArrayList<>();

    public GeneticAlgorithm(CostNetwork network, ValidTimetables valid, Random random, Deadline deadline) {
        this.network = network;
        this.valid = valid;
        this.random = random;
        this.deadline = deadline;
    }

    /** Empty where no valid timetable was found to start from. */
    public Optional<int[]> run() {
        for (int draw = 0; draw < POPULATION && (draw == 0 || !population.isEmpty() && !deadline.hasPassed()); draw++) {
            valid.draw().ifPresent(values -> population.add(new Individual(values, network.cost(values))));
        }
        if (population.isEmpty()) {
            return Optional.empty();
        }
        for (int generation = 1; generation <= GENERATIONS && !deadline.hasPassed(); generation++) {
            for (int birth = 0; birth < population.size(); birth++) {
                breed();
            }
            LongSummaryStatistics costs =
                    population.stream().mapToLong(Individual::cost).summaryStatistics();
            deadline.report(
                    generation,
                    objective(costs.getMin()),
                    objective((long) population.stream()
                            .mapToDouble(Individual::cost)
                            .average()
                            .orElseThrow()),
                    objective(costs.getMax()),
                    Double.NaN);
        }
        return Optional.of(HillClimbing.improve(network, best().values().clone(), deadline));
    }

    private double objective(long cost) {
        return network.objective(cost).orElseThrow();
    }

    private Individual best() {
        return Collections.min(population, Comparator.comparingLong(Individual::cost));
    }

    /** Steady state: the child takes the place of a tournament's loser, if it is no worse. An invalid one never is. */
    private void breed() {
        int[] child = population.get(tournament(true)).values().clone();
        int[] other = population.get(tournament(true)).values();
        int cut = random.nextInt(child.length + 1);
        int secondCut = random.nextInt(child.length + 1);
        System.arraycopy(other, Math.min(cut, secondCut), child, Math.min(cut, secondCut), Math.abs(cut - secondCut));
        for (int gene = 0; gene < child.length; gene++) {
            if (random.nextDouble() < MUTATION_RATE) {
                child[gene] = Math.floorMod(child[gene] + (random.nextBoolean() ? 1 : -1), network.interval());
            }
        }
        long cost = network.cost(child);
        int loser = tournament(false);
        if (cost <= population.get(loser).cost()) {
            population.set(loser, new Individual(child, cost));
        }
    }

    private int tournament(boolean winnerWanted) {
        int first = random.nextInt(population.size());
        int second = random.nextInt(population.size());
        return population.get(first).cost() <= population.get(second).cost() == winnerWanted ? first : second;
    }
}

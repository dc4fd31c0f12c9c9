package org.clockface.optimizer.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds random valid timetables, one journey at a time. Uniform draws are almost never valid on a real network. */
public final class ValidTimetables {
    private static final int RESTARTS = 8;
    private static final int STEPS_PER_VARIABLE = 10;

    private final CostNetwork network;
    private final Random random;
    private final Deadline deadline;
    private final List<int[]> components;
    private final Map<Term, int[]> scopes = new IdentityHashMap<>();
    private final BitSet[] allowed;

    /** The values struck out so far, as variable times interval plus value, for undoing. */
    private final Deque<Integer> struck = new ArrayDeque<>();

    private int[] values;
    private int stepsLeft;
    private boolean noneExists;

    public ValidTimetables(CostNetwork network, Random random, Deadline deadline) {
        this.network = network;
        this.random = random;
        this.deadline = deadline;
        components = network.components();
        allowed = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
    }

    /** Empty where the search gives up, or where it finds that there is none. */
    public Optional<int[]> draw() {
        values = network.unassigned();
        return components.stream().allMatch(this::draw) ? Optional.of(values) : Optional.empty();
    }

    public boolean provedNoneExists() {
        return noneExists;
    }

    private boolean draw(int[] component) {
        for (int restart = 0; restart < RESTARTS && !noneExists; restart++) {
            Arrays.stream(component).forEach(variable -> allowed[variable].set(0, network.interval()));
            // Shifting every start alike changes nothing, so the first variable needs only one value.
            BitSet first = allowed[component[random.nextInt(component.length)]];
            first.clear();
            first.set(random.nextInt(network.interval()));
            struck.clear();
            stepsLeft = STEPS_PER_VARIABLE * component.length << restart;
            if (extend(component)) {
                return true;
            }
            noneExists = stepsLeft > 0;
            if (deadline.hasPassed()) {
                break;
            }
        }
        return false;
    }

    private boolean extend(int[] component) {
        int variable = mostConstrained(component);
        if (variable < 0) {
            return true;
        }
        List<Integer> choices = allowed[variable].stream().boxed().collect(Collectors.toList());
        Collections.shuffle(choices, random);
        for (int i = 0; i < choices.size() && --stepsLeft > 0; i++) {
            int mark = struck.size();
            values[variable] = choices.get(i);
            if (CostNetwork.sum(network.termsOf(variable), values) < CostNetwork.FORBIDDEN
                    && strikeOut(variable)
                    && extend(component)) {
                return true;
            }
            while (struck.size() > mark) {
                int entry = struck.pop();
                allowed[entry / network.interval()].set(entry % network.interval());
            }
        }
        values[variable] = CostNetwork.UNASSIGNED;
        return false;
    }

    /** The open variable with the fewest values left; -1 where none is open. */
    private int mostConstrained(int[] component) {
        int best = -1;
        int offset = random.nextInt(component.length);
        for (int i = 0; i < component.length; i++) {
            int variable = component[(i + offset) % component.length];
            if (values[variable] == CostNetwork.UNASSIGNED
                    && (best < 0 || allowed[variable].cardinality() < allowed[best].cardinality())) {
                best = variable;
            }
        }
        return best;
    }

    /** Removes the neighbours' values that the assignment forbids. False where a neighbour has none left. */
    private boolean strikeOut(int assigned) {
        for (Term term : network.termsOf(assigned)) {
            for (int other : scopes.computeIfAbsent(term, Term::scope)) {
                if (values[other] == CostNetwork.UNASSIGNED && !strikeOut(term, other)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean strikeOut(Term term, int variable) {
        for (int value = allowed[variable].nextSetBit(0); value >= 0; value = allowed[variable].nextSetBit(value + 1)) {
            values[variable] = value;
            if (term.cost(values) >= CostNetwork.FORBIDDEN) {
                allowed[variable].clear(value);
                struck.push(variable * network.interval() + value);
            }
        }
        values[variable] = CostNetwork.UNASSIGNED;
        return !allowed[variable].isEmpty();
    }
}

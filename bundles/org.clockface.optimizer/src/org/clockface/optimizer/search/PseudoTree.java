package org.clockface.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clockface.optimizer.problem.Problem;

/**
 * Arranges the variables of a component so that each term lies on one path from the root. Once a variable and its
 * ancestors are set, the subtrees of its children are independent. The order is the min-fill heuristic's.
 */
final class PseudoTree {
    /** A variable in the tree. */
    static final class Node {
        final int variable;
        final List<Node> children = new ArrayList<>();

        /** The ancestors on which the subtree's cost depends. */
        int[] context;

        Node parent;

        /** Its place in the elimination order; an ancestor's is higher. */
        int rank;

        Node(int variable) {
            this.variable = variable;
        }
    }

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final List<Node> leavesFirst = new ArrayList<>();

    PseudoTree(int[] variables, List<Term> terms) {
        Map<Integer, BitSet> neighbours = new TreeMap<>();
        for (int variable : variables) {
            neighbours.put(variable, new BitSet());
            nodes.put(variable, new Node(variable));
        }
        terms.forEach(term -> join(neighbours, term.scope()));
        Map<Integer, Long> scores = new TreeMap<>();
        neighbours.keySet().forEach(variable -> scores.put(variable, fillScore(neighbours, variable)));
        while (!scores.isEmpty()) {
            Node node = nodes.get(Collections.min(scores.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
            scores.remove(node.variable);
            node.rank = leavesFirst.size();
            node.context = neighbours.remove(node.variable).stream().toArray();
            leavesFirst.add(node);
            join(neighbours, node.context);
            BitSet affected = new BitSet();
            for (int neighbour : node.context) {
                neighbours.get(neighbour).clear(node.variable);
                affected.or(neighbours.get(neighbour));
                affected.set(neighbour);
            }
            affected.stream().forEach(variable -> scores.put(variable, fillScore(neighbours, variable)));
        }
        for (Node node : leavesFirst) {
            node.context = rootFirst(node.context);
            if (node.context.length > 0) {
                node.parent = nodes.get(node.context[node.context.length - 1]);
                node.parent.children.add(node);
            }
        }
    }

    private static void join(Map<Integer, BitSet> neighbours, int[] clique) {
        for (int variable : clique) {
            Arrays.stream(clique).filter(other -> other != variable).forEach(neighbours.get(variable)::set);
        }
    }

    /** The edges that eliminating the variable would add, and then its degree. */
    private static long fillScore(Map<Integer, BitSet> neighbours, int variable) {
        BitSet around = neighbours.get(variable);
        long missing = around.stream()
                .mapToLong(neighbour -> {
                    BitSet strangers = (BitSet) around.clone();
                    strangers.andNot(neighbours.get(neighbour));
                    return strangers.cardinality() - 1;
                })
                .sum();
        return missing * Problem.MAX_JOURNEYS + around.cardinality();
    }

    Node root() {
        return leavesFirst.get(leavesFirst.size() - 1);
    }

    Node node(int variable) {
        return nodes.get(variable);
    }

    List<Node> leavesFirst() {
        return leavesFirst;
    }

    /** Sorts variables of one path, ancestors first. */
    int[] rootFirst(int[] variables) {
        return Arrays.stream(variables)
                .mapToObj(nodes::get)
                .sorted(Comparator.comparingInt(node -> -node.rank))
                .mapToInt(node -> node.variable)
                .toArray();
    }
}

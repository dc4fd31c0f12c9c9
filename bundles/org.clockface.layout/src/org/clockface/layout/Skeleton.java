package org.clockface.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The station graph cut into straight runs. Only their ends are laid out, which is faster and leaves few bends. */
final class Skeleton {
    private static final int MAX_HOPS_IN_RUN = 5;

    /** Stations in a row, with both ends. */
    record Run(List<Integer> stations) {
        int from() {
            return stations.get(0);
        }

        int to() {
            return stations.get(hops());
        }

        int hops() {
            return stations.size() - 1;
        }
    }

    private final StationGraph graph;
    private final List<Run> runs = new ArrayList<>();
    private final SortedSet<Integer> ends = new TreeSet<>();
    private final Set<Set<Integer>> walked = new HashSet<>();
    private final Set<Set<Integer>> joined = new HashSet<>();

    Skeleton(StationGraph graph) {
        this.graph = graph;
        IntStream.range(0, graph.size())
                .filter(station -> graph.neighbours(station).size() != 2)
                .forEach(ends::add);
        List<List<Integer>> chains = new ArrayList<>();
        // Junctions come first. What is left after them is a ring.
        for (int start : Stream.concat(
                        List.copyOf(ends).stream(),
                        IntStream.range(0, graph.size()).boxed())
                .toList()) {
            graph.neighbours(start).stream()
                    .filter(next -> !walked.contains(Set.of(start, next)))
                    .forEachOrdered(next -> chains.add(walk(start, next)));
        }
        chains.stream().sorted(Comparator.comparingInt(List::size)).forEachOrdered(this::cut);
    }

    private List<Integer> walk(int start, int next) {
        List<Integer> chain = new ArrayList<>(List.of(start));
        for (int at = next; ; ) {
            int before = chain.get(chain.size() - 1);
            walked.add(Set.of(before, at));
            chain.add(at);
            if (at == start || graph.neighbours(at).size() != 2) {
                return chain;
            }
            at = graph.neighbours(at).first() == before
                    ? graph.neighbours(at).last()
                    : graph.neighbours(at).first();
        }
    }

    private void cut(List<Integer> chain) {
        int hops = chain.size() - 1;
        int first = chain.get(0);
        int last = chain.get(hops);
        int least = first == last ? 4 : joined.add(Set.of(first, last)) ? 1 : 2;
        int pieces = Math.min(hops, Math.max(least, (hops + MAX_HOPS_IN_RUN - 1) / MAX_HOPS_IN_RUN));
        for (int piece = 0; piece < pieces; piece++) {
            Run run = new Run(chain.subList(piece * hops / pieces, (piece + 1) * hops / pieces + 1));
            runs.add(run);
            ends.addAll(List.of(run.from(), run.to()));
        }
    }

    List<Run> runs() {
        return runs;
    }

    SortedSet<Integer> ends() {
        return ends;
    }

    /** Puts the stations within each run evenly between its ends. */
    void spread(double[][] points) {
        for (Run run : runs) {
            for (int hop = 1; hop < run.hops(); hop++) {
                for (int axis = 0; axis < 2; axis++) {
                    points[run.stations().get(hop)][axis] = points[run.from()][axis]
                            + (points[run.to()][axis] - points[run.from()][axis]) * hop / run.hops();
                }
            }
        }
    }
}

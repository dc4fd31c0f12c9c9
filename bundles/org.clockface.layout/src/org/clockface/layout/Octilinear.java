package org.clockface.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives each run one of the eight compass directions, and moves its ends until all runs keep theirs as well as they can. */
final class Octilinear {
    static final double SPACING = 400;
    static final double GRID = SPACING / 4;

    private static final int ROUNDS = 3000;
    private static final int[][] HOPS = {{4, 0}, {3, 3}, {0, 4}, {-3, 3}, {-4, 0}, {-3, -3}, {0, -4}, {3, -3}};

    private Octilinear() {}

    static void straighten(Skeleton skeleton, double[][] points) {
        Map<Skeleton.Run, int[]> directions = directions(skeleton.runs(), points);
        for (int round = 0; round < ROUNDS; round++) {
            // At first runs pull towards their least length. Later they may stay longer, so that loops can close.
            double slack = Math.min(1, 3.0 * round / ROUNDS - 1);
            directions.forEach((run, hop) -> pull(run, hop, Math.max(0, slack), points));
        }
        double[] origin =
                skeleton.ends().isEmpty() ? null : points[skeleton.ends().first()].clone();
        for (int station : skeleton.ends()) {
            Arrays.setAll(points[station], axis -> GRID * Math.round((points[station][axis] - origin[axis]) / GRID));
        }
    }

    /** Long runs choose first, and no two leave a station the same way while another is free. */
    private static Map<Skeleton.Run, int[]> directions(List<Skeleton.Run> runs, double[][] points) {
        Map<Skeleton.Run, int[]> directions = new LinkedHashMap<>();
        BitSet taken = new BitSet();
        for (Skeleton.Run run : runs.stream()
                .sorted(Comparator.comparingInt(each -> -each.hops()))
                .toList()) {
            double eighths =
                    Math.atan2(points[run.to()][1] - points[run.from()][1], points[run.to()][0] - points[run.from()][0])
                            * 4
                            / Math.PI;
            int best = IntStream.range(0, 8)
                    .boxed()
                    .min(Comparator.comparingDouble(way -> Math.abs(Math.IEEEremainder(eighths - way, 8))
                            + (taken.get(8 * run.from() + way) || taken.get(8 * run.to() + (way + 4) % 8) ? 2 : 0)))
                    .orElseThrow();
            taken.set(8 * run.from() + best);
            taken.set(8 * run.to() + (best + 4) % 8);
            directions.put(run, HOPS[best]);
        }
        return directions;
    }

    private static void pull(Skeleton.Run run, int[] hop, double slack, double[][] points) {
        double[] from = points[run.from()];
        double[] to = points[run.to()];
        double least = run.hops() * GRID;
        double along = ((to[0] - from[0]) * hop[0] + (to[1] - from[1]) * hop[1]) / (hop[0] * hop[0] + hop[1] * hop[1]);
        double wanted = least + slack * Math.max(0, along - least);
        for (int axis = 0; axis < 2; axis++) {
            double step = 0.4 * (wanted * hop[axis] - (to[axis] - from[axis]));
            to[axis] += step;
            from[axis] -= step;
        }
    }
}

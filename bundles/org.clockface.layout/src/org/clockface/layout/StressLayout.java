package org.clockface.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.clockface.model.values.GeoPosition;
import org.eclipse.elk.alg.force.options.ForceMetaDataProvider;
import org.eclipse.elk.alg.force.options.StressMetaDataProvider;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Spaces the ends of runs with ELK's stress majorization. */
final class StressLayout {
    /** An iteration takes time in the square of the nodes, so large networks get fewer. */
    private static final double NODE_PAIRS_AFFORDED = 2e8;

    static {
        // ELK's own discovery of its options does not cross bundles.
        LayoutMetaDataService.getInstance()
                .registerLayoutMetaDataProviders(new ForceMetaDataProvider(), new StressMetaDataProvider());
    }

    private StressLayout() {}

    /** An x and a y for each station. Only those of the skeleton's ends are set. */
    static double[][] of(Skeleton skeleton, StationGraph graph) {
        ElkNode root = ElkGraphUtil.createGraph();
        double[][] start = startingPoints(skeleton, graph);
        Map<Integer, ElkNode> nodes = new HashMap<>();
        for (int station : skeleton.ends()) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(Octilinear.SPACING, Octilinear.SPACING);
            node.setLocation(start[station][0], start[station][1]);
            nodes.put(station, node);
        }
        skeleton.runs().forEach(run -> ElkGraphUtil.createSimpleEdge(nodes.get(run.from()), nodes.get(run.to()))
                .setProperty(StressOptions.DESIRED_EDGE_LENGTH, run.hops() * Octilinear.SPACING));
        root.setProperty(StressOptions.INTERACTIVE, true);
        root.setProperty(StressOptions.EPSILON, 1e-5);
        root.setProperty(StressOptions.ITERATION_LIMIT, (int)
                Math.max(3, Math.min(300, NODE_PAIRS_AFFORDED / nodes.size() / nodes.size())));
        if (!nodes.isEmpty()) {
            new StressLayoutProvider().layout(root, new BasicProgressMonitor());
        }
        double[][] points = new double[graph.size()][2];
        nodes.forEach((station, node) -> points[station] = new double[] {node.getX(), node.getY()});
        return points;
    }

    /** On the earth where that is known. Otherwise stations hang down from the first, by their distance in hops. */
    private static double[][] startingPoints(Skeleton skeleton, StationGraph graph) {
        Random jitter = new Random(1);
        double[][] points = new double[graph.size()][];
        for (int station = 0; station < points.length; station++) {
            GeoPosition position = graph.position(station);
            if (position != null) {
                points[station] = new double[] {
                    1e5
                                    * position.longitude()
                                    * Math.cos(Math.toRadians(
                                            graph.position(firstPlaced(graph)).latitude()))
                            + jitter.nextDouble(),
                    -1e5 * position.latitude() + jitter.nextDouble()
                };
            }
        }
        Deque<Integer> reached = new ArrayDeque<>(IntStream.range(0, points.length)
                .filter(station -> points[station] != null)
                .boxed()
                .toList());
        for (Iterator<Integer> roots = skeleton.ends().iterator(); !reached.isEmpty() || roots.hasNext(); ) {
            int station = reached.isEmpty() ? roots.next() : reached.poll();
            points[station] = points[station] == null ? new double[2] : points[station];
            for (int next : graph.neighbours(station)) {
                if (points[next] == null) {
                    points[next] = new double[] {
                        points[station][0] + (jitter.nextDouble() - 0.5) * Octilinear.GRID,
                        points[station][1] + Octilinear.SPACING
                    };
                    reached.add(next);
                }
            }
        }
        return points;
    }

    private static int firstPlaced(StationGraph graph) {
        return IntStream.range(0, graph.size())
                .filter(station -> graph.position(station) != null)
                .findFirst()
                .orElseThrow();
    }
}

package org.clockface.simulation.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.clockface.model.snapshot.LineData;

/** How long each line has waited for each other at each resource in a run. A resource sees few pairs, so they are searched in turn. */
final class Encounters {
    private final List<LineData> lines;
    private final int[][] pairs;
    private final double[][] seconds;

    Encounters(int resources, List<LineData> lines) {
        this.lines = lines;
        pairs = new int[resources][0];
        seconds = new double[resources][];
    }

    void add(int resource, LineData line, LineData forLine, double waited) {
        int pair = line.index() * lines.size() + forLine.index();
        int place = 0;
        while (place < pairs[resource].length && pairs[resource][place] != pair) {
            place++;
        }
        if (place == pairs[resource].length) {
            seconds[resource] = place == 0 ? new double[1] : Arrays.copyOf(seconds[resource], place + 1);
            pairs[resource] = Arrays.copyOf(pairs[resource], place + 1);
            pairs[resource][place] = pair;
        }
        seconds[resource][place] += waited;
    }

    void copyTo(Map<RunOutcome.Encounter, Double> all) {
        for (int resource = 0; resource < pairs.length; resource++) {
            for (int place = 0; place < pairs[resource].length; place++) {
                int pair = pairs[resource][place];
                all.merge(
                        new RunOutcome.Encounter(
                                resource,
                                lines.get(pair / lines.size()).label(),
                                lines.get(pair % lines.size()).label()),
                        seconds[resource][place],
                        Double::sum);
            }
        }
    }
}

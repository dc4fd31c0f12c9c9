package org.clockface.simulation.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * What one run fills in. Delays are by departure, and waiting is by resource.
 *
 * @param ownDelays the delays with nobody in the way
 * @param stuck the vehicles of a deadlock, each with its place; otherwise empty
 */
public record RunOutcome(
        int run, double[] delays, double[] ownDelays, int[] waits, double[] waitingSeconds, List<String> stuck) {
    public RunOutcome(Scenario scenario, int run) {
        this(
                run,
                new double[scenario.departures()],
                new double[scenario.departures()],
                new int[scenario.network().size()],
                new double[scenario.network().size()],
                new ArrayList<>());
    }
}

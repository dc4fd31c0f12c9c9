package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.analysis.score.Relations;
import org.clockface.analysis.score.Transfer;
import org.clockface.model.values.TimeWindow;
import org.clockface.simulation.Passengers;

/** Measures what a run means for passengers:  their waiting and their connections. */
final class PassengerCount {

    /** NaN stands for a figure that does not exist. */
    record Outcome(double meanWait, double excessWait, double missed) {
        static final Outcome NONE = new Outcome(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The feeder's last departure before the change and the onward one, by their places among all departures. */
    private record Change(int feeder, int onward, int plannedDeparture, int walk) {}

    private final int[] firstDepartures;

    private final List<Change> changes = new ArrayList<>();

    /** Both null where no waiting is measured. */
    private final Relations relations;

    private final TimeWindow hours;
    private final double plannedWait;

    PassengerCount(Scenario scenario, Passengers passengers) {
        firstDepartures = scenario.trips().stream()
                .mapToInt(SimulatedTrip::firstDeparture)
                .toArray();

        TimeWindow measured =
                Objects.requireNonNullElse(scenario.settings().window(), new TimeWindow(0, TimeWindow.OPEN_END));
        TimeWindow coming = passengers.demand().settings().hours();
        int from = Math.max(measured.from(), coming.from());
        int to = Math.min(measured.to(), coming.to());
        hours = from < to && !passengers.demand().shares().isEmpty() ? new TimeWindow(from, to) : null;
        relations = hours == null ? null : new Relations(scenario.day(), passengers.demand());
        plannedWait = meanWait((trip, call) -> 0);
        Map<String, SimulatedTrip> byTrip = scenario.trips().stream()
                .collect(Collectors.toMap(simulated -> simulated.trip().id(), simulated -> simulated));
        for (Transfer transfer : passengers.transfers()) {
            SimulatedTrip onward = byTrip.get(transfer.onward().id());
            if (scenario.measures(onward, transfer.onwardCall())) {
                changes.add(new Change(
                        byTrip.get(transfer.feeder().id()).firstDeparture() + transfer.feederCall() - 1,
                        onward.firstDeparture() + transfer.onwardCall(),
                        onward.trip().departure(transfer.onwardCall()),
                        transfer.walk()));
            }
        }
    }

    int connections() {
        return changes.size();
    }

    Outcome count(RunOutcome run) {
        double wait = meanWait((trip, call) -> run.delays()[firstDepartures[trip] + call]);
        long missed = changes.stream()
                .filter(change -> run.arrivals()[change.feeder()] + change.walk()
                        > change.plannedDeparture() + run.delays()[change.onward()] + Motion.TOLERANCE)
                .count();
        return new Outcome(wait, wait - plannedWait, missed);
    }

    private double meanWait(Relations.Lateness lateness) {
        return relations == null ? Double.NaN : relations.meanWait(hours, lateness);
    }
}

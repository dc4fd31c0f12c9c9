package org.clockface.optimizer.derive;

import java.util.stream.IntStream;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;

/** A real variant as the problem runs it: once in each interval, with its departures on the grid's steps. */
public record PeriodicRoute(String id, VariantData variant, TimingData timing, VehicleData vehicle, int stepSeconds) {
    /** Rounds each departure, and the last arrival, to the nearest step after the start. */
    public static PeriodicRoute of(String id, TripData example, int stepSeconds) {
        TimingData real = example.timing();
        int last = example.variant().lastCall();
        int[] arrivals = new int[last + 1];
        int[] departures = new int[last + 1];
        for (int call = 1; call <= last; call++) {
            departures[call] = stepSeconds
                    * Math.round((call < last ? real.departures() : real.arrivals()).get(call) / (float) stepSeconds);
            arrivals[call] = call < last
                    ? Math.max(departures[call - 1], departures[call] - real.dwellSeconds(call))
                    : departures[call];
        }
        return new PeriodicRoute(
                id, example.variant(), TimingData.of(arrivals, departures), example.vehicle(), stepSeconds);
    }

    public StationData origin() {
        return variant.station(0);
    }

    public StationData destination() {
        return variant.station(variant.lastCall());
    }

    public Requirement.CallRef call(int call) {
        return new Requirement.CallRef(id, call);
    }

    Problem.Journey toJourney() {
        return new Problem.Journey(
                id,
                variant.line().label(),
                IntStream.rangeClosed(0, variant.lastCall())
                        .mapToObj(call -> new Problem.Call(
                                variant.calls().get(call).id(),
                                timing.departures().get(call) / stepSeconds))
                        .toList());
    }
}

package org.clockface.simulation.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.TimeWindow;

/**
 * A disruption, and what a control room has ordered against it. Trips are named by their ids.
 *
 * @param isBlocked whether a route's way from a call to the next is barred in the hours
 * @param failedTrip its vehicle stays at its last call for as long as the hours last, and a spare one takes its next trip; empty for none
 * @param holds the earliest departures, by planned call
 */
public record Orders(
        BiPredicate<VariantData, Integer> isBlocked,
        TimeWindow hours,
        String failedTrip,
        Map<String, Change> changes,
        Map<String, Map<Integer, Double>> holds) {
    static final Orders NONE = new Orders((variant, call) -> false, null, "", Map.of(), Map.of());

    /** A trip that is cut or diverted, with the planned call of each of its own; -1 for one on a diversion. */
    public record Change(TripData trip, List<Integer> plannedCalls) {}

    TripData asRun(TripData planned) {
        return changes.containsKey(planned.id()) ? changes.get(planned.id()).trip() : planned;
    }

    public int plannedCall(TripData trip, int call) {
        return changes.containsKey(trip.id())
                ? changes.get(trip.id()).plannedCalls().get(call)
                : call;
    }

    int callAsRun(TripData trip, int plannedCall) {
        return changes.containsKey(trip.id())
                ? changes.get(trip.id()).plannedCalls().indexOf(plannedCall)
                : plannedCall;
    }

    /** Turns values by planned call into those by the calls from which the trip still leaves. */
    Map<Integer, Double> byCallAsRun(TripData trip, Map<Integer, Double> values) {
        return !changes.containsKey(trip.id())
                ? values
                : values.keySet().stream()
                        .filter(call -> callAsRun(trip, call) >= 0
                                && callAsRun(trip, call) < trip.variant().lastCall())
                        .collect(Collectors.toMap(call -> callAsRun(trip, call), values::get));
    }

    Map<Integer, Double> standstills(TripData trip, Map<Integer, Double> planned) {
        if (!trip.id().equals(failedTrip)) {
            return byCallAsRun(trip, planned);
        }
        Map<Integer, Double> all = new HashMap<>(byCallAsRun(trip, planned));
        all.put(trip.variant().lastCall(), (double) hours.to() - hours.from());
        return all;
    }
}

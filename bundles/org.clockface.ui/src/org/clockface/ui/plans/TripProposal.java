package org.clockface.ui.plans;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.model.Trip;
import org.clockface.model.snapshot.TripData;

/**
 * New times for trips, to be drawn beside today's. Trips are named by their ids, and times are seconds.
 *
 * @param starts as they were when this was proposed; a trip that has been moved since has no proposal
 * @param measured trips as they really ran
 */
public record TripProposal(
        Map<String, Integer> starts, Map<String, Integer> shifts, List<Clash> clashes, Map<String, TripData> measured) {
    public static final TripProposal NONE = new TripProposal(Map.of(), Map.of(), List.of());

    /** A clash at a trip's call: one of today, or one that is left in the proposal. */
    public record Clash(String trip, int call, int time, boolean isLeft) {}

    public TripProposal(Map<String, Integer> starts, Map<String, Integer> shifts, List<Clash> clashes) {
        this(starts, shifts, clashes, Map.of());
    }

    public static TripProposal measured(List<TripData> trips) {
        return new TripProposal(
                Map.of(), Map.of(), List.of(), trips.stream().collect(Collectors.toMap(TripData::id, trip -> trip)));
    }

    public boolean knows(Trip trip) {
        return Objects.equals(starts.get(trip.getId()), trip.getStart());
    }

    public int shift(Trip trip) {
        return knows(trip) ? shifts.getOrDefault(trip.getId(), 0) : 0;
    }
}

package org.clockface.ui.plans;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clockface.model.Trip;

/**
 * New times for trips, to be drawn beside today's. Trips are named by their ids, and times are seconds.
 *
 * @param starts as they were when this was proposed; a trip that has been moved since has no proposal
 */
public record TripProposal(Map<String, Integer> starts, Map<String, Integer> shifts, List<Clash> clashes) {
    public static final TripProposal NONE = new TripProposal(Map.of(), Map.of(), List.of());

    /** A clash at a trip's call: one of today, or one that is left in the proposal. */
    public record Clash(String trip, int call, int time, boolean isLeft) {}

    public boolean knows(Trip trip) {
        return Objects.equals(starts.get(trip.getId()), trip.getStart());
    }

    public int shift(Trip trip) {
        return knows(trip) ? shifts.getOrDefault(trip.getId(), 0) : 0;
    }
}

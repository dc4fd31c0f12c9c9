package org.clockface.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clockface.editing.Labels;
import org.clockface.editing.network.Tracks;
import org.clockface.model.Element;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.RouteStep;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.snapshot.TimingData;

/** Opposing trips are never on a single track together. Each holds it from the call before to the call after. */
public final class SingleTrackOverlaps extends Overlaps {
    @Override
    Function<Trip, List<Use>> uses(Plan plan) {
        Map<Link, Link> tracks = new HashMap<>();
        plan.getLinks().stream()
                .filter(link -> link.getSingleTrackWith() != null && !tracks.containsKey(link))
                .forEachOrdered(link -> tracks.putAll(Map.of(link, link, link.getSingleTrackWith(), link)));
        LinkIndex links = new LinkIndex(plan);
        Map<Timing, List<Use>> known = new HashMap<>();
        return trip -> tracks.isEmpty()
                ? List.of()
                : known.computeIfAbsent(trip.getTiming(), timing -> {
                    TimingData times = TimingData.of(timing);
                    List<RouteStep> steps = timing.getVariant().getSteps();
                    List<Use> uses = new ArrayList<>();
                    int call = -1;
                    for (int i = 1; i < steps.size(); i++) {
                        call += Plans.isCall(steps.get(i - 1)) ? 1 : 0;
                        Link link = links.find(
                                        steps.get(i - 1).getPoint(),
                                        steps.get(i).getPoint())
                                .orElse(null);
                        if (tracks.containsKey(link)
                                && call >= 0
                                && call + 1 < times.arrivals().size()) {
                            uses.add(new Use(
                                    tracks.get(link),
                                    times.departures().get(call),
                                    times.arrivals().get(call + 1),
                                    link));
                        }
                    }
                    return uses;
                });
    }

    @Override
    String describe(Element link, Trip first, Trip second, String time) {
        return "The single track between " + Labels.of(Tracks.owner(((Link) link).getFrom())) + " and "
                + Labels.of(Tracks.owner(((Link) link).getTo())) + " has " + line(first) + " against " + line(second)
                + " at " + time;
    }
}

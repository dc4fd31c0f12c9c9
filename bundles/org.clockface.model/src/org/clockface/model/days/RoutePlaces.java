package org.clockface.model.days;

import java.util.List;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.VariantData;

/** Places along a route, counted in calls: 2.5 is halfway from call 2 to call 3. */
public final class RoutePlaces {
    private RoutePlaces() {}

    /** Where the link at that place among the variant's starts. */
    public static double ofLink(VariantData variant, int link) {
        int call = 0;
        while (call < variant.lastCall() && variant.linksBeforeCall().get(call + 1) <= link) {
            call++;
        }
        int before = link - variant.linksBeforeCall().get(call);
        if (call == variant.lastCall() || before <= 0) {
            return call;
        }
        List<LinkData> hop = variant.linksAfter(call);
        return call + metres(hop.subList(0, before)) / metres(hop);
    }

    private static double metres(List<LinkData> links) {
        return links.stream().mapToDouble(link -> Math.max(1, link.length())).sum();
    }

    /** When a trip is there, from its start. At a call, that is its arrival or its departure. */
    public static int seconds(TimingData timing, double place, boolean arrives) {
        int call = (int) place;
        if (place == call) {
            return (arrives ? timing.arrivals() : timing.departures()).get(call);
        }
        return timing.departures().get(call) + (int) Math.round((place - call) * timing.runSecondsTo(call + 1));
    }
}

package org.clockface.model.snapshot;

import java.util.List;
import org.clockface.model.values.IntSequence;

/**
 * A variant of an {@link OperatingDay}.
 *
 * @param direction 1 or 2; 0 where it is not known
 * @param linksBeforeCall for each call, how many of the links lie before it
 */
public record VariantData(
        int index,
        String id,
        LineData line,
        int direction,
        List<PointData> calls,
        List<LinkData> links,
        IntSequence linksBeforeCall) {
    public VariantData {
        calls = List.copyOf(calls);
        links = List.copyOf(links);
    }

    public StationData station(int call) {
        return calls.get(call).station();
    }

    public int lastCall() {
        return calls.size() - 1;
    }

    /** Links of unknown length count as none. */
    public double metresBetween(int fromCall, int toCall) {
        return links.subList(linksBeforeCall.get(fromCall), linksBeforeCall.get(toCall)).stream()
                .mapToDouble(LinkData::length)
                .sum();
    }

    /** The links from the call to the next one. */
    public List<LinkData> linksAfter(int call) {
        return links.subList(linksBeforeCall.get(call), linksBeforeCall.get(call + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof VariantData variant
                && index == variant.index
                && id.equals(variant.id)
                && links.equals(variant.links)
                && calls.equals(variant.calls);
    }

    /** Variants are map keys for every trip, so the hash must not walk the route. */
    @Override
    public int hashCode() {
        return index;
    }
}

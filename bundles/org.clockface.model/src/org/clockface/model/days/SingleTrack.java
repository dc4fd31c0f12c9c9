package org.clockface.model.days;

import java.util.ArrayList;
import java.util.List;
import org.clockface.model.internal.Messages;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.text.Texts;

/**
 * A route's way over single track, from one place where vehicles can pass each other to the next. Those are passing
 * places and the ends of the single track. All engines keep opposing trips apart over this whole way.
 *
 * @param firstLink and {@code endLink}, which is no longer part of it, are places among the variant's links
 */
public record SingleTrack(VariantData variant, int firstLink, int endLink) {
    /** In the order of the route. */
    public static List<SingleTrack> of(VariantData variant) {
        List<LinkData> route = variant.links();
        List<SingleTrack> tracks = new ArrayList<>();
        int first = 0;
        for (int link = 0; link < route.size(); link++) {
            if (route.get(link).singleTrackWith().isEmpty()) {
                first = link + 1;
            } else if (link + 1 == route.size() || !continues(route.get(link), route.get(link + 1))) {
                tracks.add(new SingleTrack(variant, first, link + 1));
                first = link + 1;
            }
        }
        return tracks;
    }

    private static boolean continues(LinkData before, LinkData after) {
        return !after.singleTrackWith().isEmpty() && !endsAtPassingPlace(before);
    }

    private static boolean endsAtPassingPlace(LinkData link) {
        return link.to().station() != null && link.to().station().isPassingPlace();
    }

    public boolean endsAtPassingPlace() {
        return endsAtPassingPlace(variant.links().get(endLink - 1));
    }

    public List<LinkData> links() {
        return variant.links().subList(firstLink, endLink);
    }

    /** Whether the other uses any of the same rails the other way. */
    public boolean opposes(SingleTrack other) {
        return links().stream().anyMatch(link -> other.links().stream()
                .anyMatch(back -> back.id().equals(link.singleTrackWith())));
    }

    /** The call at or before its start. */
    public int fromCall() {
        return (int) RoutePlaces.ofLink(variant, firstLink);
    }

    /** The call at or after its end. */
    public int toCall() {
        return (int) Math.ceil(RoutePlaces.ofLink(variant, endLink));
    }

    /** In seconds from the trip's start. */
    public int entered(TimingData timing) {
        return RoutePlaces.seconds(timing, RoutePlaces.ofLink(variant, firstLink), false);
    }

    public int left(TimingData timing) {
        return RoutePlaces.seconds(timing, RoutePlaces.ofLink(variant, endLink), true);
    }

    /** Such as "between Mill and Bridge". */
    public String describe() {
        return Texts.format(
                Messages.BetweenAnd,
                variant.station(fromCall()).name(),
                variant.station(toCall()).name());
    }
}

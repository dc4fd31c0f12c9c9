package org.clockface.validation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clockface.editing.Labels;
import org.clockface.model.Plan;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.text.Texts;

/** A vehicle runs one trip at a time. */
public final class BlockOverlaps extends Overlaps {
    @Override
    Function<Trip, List<Use>> uses(Plan plan) {
        Map<Timing, Integer> seconds = new HashMap<>();
        return trip -> trip.getBlock() == null
                ? List.of()
                : List.of(new Use(
                        trip.getBlock(),
                        0,
                        seconds.computeIfAbsent(
                                trip.getTiming(),
                                timing -> TimingData.of(timing).arrivals().last()),
                        null));
    }

    @Override
    String describe(Use use, Trip first, Trip second, String time) {
        return Texts.format(
                Messages.InBlockTripStartsBefore, Labels.of(use.thing()), Labels.of(second), Labels.of(first));
    }
}

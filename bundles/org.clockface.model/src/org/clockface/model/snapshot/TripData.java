package org.clockface.model.snapshot;

import org.clockface.model.internal.Messages;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;

/**
 * A trip of an {@link OperatingDay}. Times are seconds from the start of the day.
 *
 * @param code the source's id, else the same as the id
 * @param name the train number, else the source's id; may be empty
 * @param block equal for the trips of one vehicle; empty for none
 */
public record TripData(
        String id,
        String code,
        String name,
        VariantData variant,
        TimingData timing,
        int start,
        String block,
        VehicleData vehicle) {
    public int arrival(int call) {
        return start + timing.arrivals().get(call);
    }

    public int departure(int call) {
        return start + timing.departures().get(call);
    }

    /** The last arrival. */
    public int end() {
        return arrival(variant.lastCall());
    }

    public TripData inBlock(String newBlock) {
        return new TripData(id, code, name, variant, timing, start, newBlock, vehicle);
    }

    /** Names the trip for a message. */
    public String describe() {
        return Texts.format(
                Messages.LineAtFrom,
                variant.line().label(),
                ClockTime.format(start),
                variant.station(0).name());
    }
}

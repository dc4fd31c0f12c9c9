package org.clockface.model.snapshot;

import org.clockface.model.values.GeoPosition;

/**
 * A station of an {@link OperatingDay}.
 *
 * @param position null where it is not known
 * @param isPassingPlace whether opposing vehicles of a single track can pass each other here
 * @param isTurningPlace whether a loop or a crossover lets vehicles turn back here
 * @param isTimingPoint whether an early bus waits here for its time
 */
public record StationData(
        int index,
        String id,
        String name,
        GeoPosition position,
        boolean isPassingPlace,
        boolean isTurningPlace,
        boolean isTimingPoint) {
    public StationData(int index, String id, String name, GeoPosition position) {
        this(index, id, name, position, false, false, false);
    }
}

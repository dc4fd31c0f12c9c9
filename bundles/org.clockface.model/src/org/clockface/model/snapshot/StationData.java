package org.clockface.model.snapshot;

import org.clockface.model.values.GeoPosition;

/**
 * A station of an {@link OperatingDay}.
 *
 * @param position null where it is not known
 * @param isPassingPlace whether opposing vehicles of a single track can pass each other here
 */
public record StationData(int index, String id, String name, GeoPosition position, boolean isPassingPlace) {
    public StationData(int index, String id, String name, GeoPosition position) {
        this(index, id, name, position, false);
    }
}

package org.clockface.model.snapshot;

import org.clockface.model.values.GeoPosition;

/**
 * A station of an {@link OperatingDay}.
 *
 * @param position null where it is not known
 */
public record StationData(int index, String id, String name, GeoPosition position) {}

package org.clockface.model.snapshot;

/**
 * A platform, switch or depot of an {@link OperatingDay}.
 *
 * @param station null unless it is a platform
 * @param speedLimit of a switch, in km/h; 0 where none is set
 */
public record PointData(
        int index, String id, String name, StationData station, boolean isSwitch, int capacity, double speedLimit) {}

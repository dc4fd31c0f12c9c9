package org.clockface.model.snapshot;

/**
 * A platform, switch or depot of an {@link OperatingDay}.
 *
 * @param station null unless it is a platform
 * @param speedLimit of a switch, in km/h; 0 where none is set
 * @param isInferred whether Clockface, and not the source, has put it there, or has split its station into platforms
 * @param isShared whether buses stand in the way of trams
 */
public record PointData(
        int index,
        String id,
        String name,
        StationData station,
        boolean isSwitch,
        int capacity,
        double speedLimit,
        boolean isInferred,
        boolean isShared) {
    public PointData(
            int index, String id, String name, StationData station, boolean isSwitch, int capacity, double speedLimit) {
        this(index, id, name, station, isSwitch, capacity, speedLimit, false, false);
    }
}

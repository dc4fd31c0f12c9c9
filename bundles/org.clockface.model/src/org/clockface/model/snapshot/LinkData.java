package org.clockface.model.snapshot;

/**
 * A link of an {@link OperatingDay}.
 *
 * @param length in metres; 0 where it is not known
 * @param speedLimit in km/h; 0 for none
 * @param singleTrackWith the id of the opposing link on the same rails; empty for none
 * @param isLengthEstimated whether the plan's length is impossible, and this one follows from the run time
 * @param isMapped whether it follows a mapped track
 * @param isShared whether buses and trams use one lane
 */
public record LinkData(
        int index,
        String id,
        PointData from,
        PointData to,
        double length,
        double speedLimit,
        String singleTrackWith,
        boolean isLengthEstimated,
        boolean isMapped,
        boolean isShared) {
    public LinkData(
            int index,
            String id,
            PointData from,
            PointData to,
            double length,
            double speedLimit,
            String singleTrackWith) {
        this(index, id, from, to, length, speedLimit, singleTrackWith, false, false, false);
    }
}

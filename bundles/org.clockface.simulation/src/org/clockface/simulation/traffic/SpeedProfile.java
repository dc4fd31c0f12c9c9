package org.clockface.simulation.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A vehicle's speed limits along a route, in metres and seconds, as stretches of the head's position. */
public final class SpeedProfile {
    /** A limit that holds while the head is between two positions. */
    record Zone(double from, double to, double limit) {}

    private final double[] ends;
    private final double[] limits;
    private final double[] exitLimits;
    private final double braking;

    SpeedProfile(List<Zone> zones, double topSpeed, double braking) {
        this.braking = braking;
        ends = DoubleStream.concat(
                        zones.stream().flatMapToDouble(zone -> DoubleStream.of(zone.from(), zone.to())),
                        DoubleStream.of(Double.MAX_VALUE))
                .filter(end -> end > 0)
                .distinct()
                .sorted()
                .toArray();
        limits = new double[ends.length];
        Arrays.fill(limits, topSpeed);
        for (Zone zone : zones) {
            for (int i = stretchAt(zone.from()); ends[i] <= zone.to(); i++) {
                limits[i] = Math.min(limits[i], zone.limit());
            }
        }
        exitLimits = limits.clone();
        for (int i = ends.length - 2; i >= 0; i--) {
            double canBrakeFrom =
                    Math.sqrt(exitLimits[i + 1] * exitLimits[i + 1] + 2 * braking * (ends[i + 1] - ends[i]));
            exitLimits[i] = Math.min(canBrakeFrom, Math.min(limits[i], limits[i + 1]));
        }
    }

    int stretchAt(double position) {
        int found = Arrays.binarySearch(ends, position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    double end(int stretch) {
        return ends[stretch];
    }

    double limit(int stretch) {
        return limits[stretch];
    }

    /** The highest speed at the stretch's end from which all later limits can be kept. */
    double exitLimit(int stretch) {
        return exitLimits[stretch];
    }

    double braking() {
        return braking;
    }
}

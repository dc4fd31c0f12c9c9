package org.clockface.model.snapshot;

import org.clockface.model.Mode;

/**
 * A vehicle type, in metres, km/h and metres per second squared.
 *
 * @param id empty for the usual vehicle of a mode
 * @param isSpeedAssumed whether nobody has stated the top speed
 */
public record VehicleData(
        String id,
        String name,
        double length,
        double maxSpeed,
        double acceleration,
        double braking,
        boolean isSpeedAssumed) {
    /** Published figures of the Citadis 302, at the 40 km/h of Ullrich, Lückerath and Speckenmeyer (2013). */
    private static final VehicleData TRAM = new VehicleData("", "Citadis 302", 32.5, 40, 1.03, 1.2);

    // Only the tram's figures are published. Those of the other modes are assumptions.
    private static final VehicleData METRO = new VehicleData("", "Metro train", 100, 80, 1.0, 1.1);
    private static final VehicleData TRAIN = new VehicleData("", "Regional train", 100, 140, 0.8, 0.8);
    private static final VehicleData BUS = new VehicleData("", "Bus", 12, 40, 1.0, 1.2);

    public VehicleData(String id, String name, double length, double maxSpeed, double acceleration, double braking) {
        this(id, name, length, maxSpeed, acceleration, braking, id.isEmpty());
    }

    /** What runs a trip that names no vehicle type. */
    public static VehicleData usualFor(Mode mode) {
        return switch (mode) {
            case METRO -> METRO;
            case RAIL -> TRAIN;
            case BUS -> BUS;
            default -> TRAM;
        };
    }

    /** The least time from standstill to standstill over the distance. */
    public double secondsFor(double metres) {
        double slowness = 1 / (2 * acceleration) + 1 / (2 * braking);
        double peak = Math.min(maxSpeed / 3.6, Math.sqrt(metres / slowness));
        return peak == 0 ? 0 : metres / peak + peak * slowness;
    }
}

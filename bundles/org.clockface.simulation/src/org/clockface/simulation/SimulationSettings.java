package org.clockface.simulation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanParts;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.model.values.TimeWindow;
import org.clockface.report.Cell;

/**
 * What a simulation is told. Times are in seconds.
 *
 * @param window in which planned departures are measured; null for the whole day
 * @param turnaround the least time between a vehicle's trips, unless the timetable plans less
 * @param onTime how late a departure may be and still count as on time; null for the usual
 */
public record SimulationSettings(
        int runs,
        long seed,
        TimeWindow window,
        Driving driving,
        Dwell dwell,
        double turnaround,
        boolean unlimitedCapacity,
        List<DwellRule> dwells,
        List<Incident> incidents,
        Double onTime) {
    public static final SimulationSettings DEFAULT =
            new SimulationSettings(10, 1, null, new Driving(null, null, null, 0.3, 1.3), new Dwell(10, 20), 120, false);

    /** Where a plan keeps them. */
    public static final PlanParts<SimulationSettings> PART =
            new PlanParts<>("org.clockface.simulation", 1, SimulationSettings.class);

    private static final double USUAL_ON_TIME = 120;
    private static final int MAX_RUNS = 100_000;

    /**
     * How vehicles drive, in km/h and metres per second squared. A null part is left to the vehicle type.
     *
     * @param dawdleFactor how many times as long a dawdling acceleration takes
     */
    public record Driving(
            Double maxSpeed, Double acceleration, Double braking, double dawdleProbability, double dawdleFactor) {
        public VehicleData apply(VehicleData type) {
            return new VehicleData(
                    type.id(),
                    type.name(),
                    type.length(),
                    Objects.requireNonNullElse(maxSpeed, type.maxSpeed()),
                    Objects.requireNonNullElse(acceleration, type.acceleration()),
                    Objects.requireNonNullElse(braking, type.braking()),
                    maxSpeed == null && type.isSpeedAssumed());
        }
    }

    /** The time at a platform: the door time, plus a gamma-distributed time of shape 2 that brings it to the mean. */
    public record Dwell(double doors, double mean) {
        public static Dwell fixed(double seconds) {
            return new Dwell(seconds, seconds);
        }
    }

    public SimulationSettings {
        Objects.requireNonNull(driving);
        Objects.requireNonNull(dwell);
        dwells = List.copyOf(Objects.requireNonNullElse(dwells, List.of()));
        incidents = List.copyOf(Objects.requireNonNullElse(incidents, List.of()));
        onTime = Objects.requireNonNullElse(onTime, USUAL_ON_TIME);
    }

    /** With one dwell everywhere, and no planned disturbance. */
    public SimulationSettings(
            int runs,
            long seed,
            TimeWindow window,
            Driving driving,
            Dwell dwell,
            double turnaround,
            boolean unlimitedCapacity) {
        this(runs, seed, window, driving, dwell, turnaround, unlimitedCapacity, List.of(), List.of(), null);
    }

    public static SimulationSettings of(Plan plan) throws InputException {
        return PART.read(plan).orElse(DEFAULT);
    }

    public SimulationSettings withRuns(int count) {
        return new SimulationSettings(
                count, seed, window, driving, dwell, turnaround, unlimitedCapacity, dwells, incidents, onTime);
    }

    public SimulationSettings withWindow(TimeWindow measured) {
        return new SimulationSettings(
                runs, seed, measured, driving, dwell, turnaround, unlimitedCapacity, dwells, incidents, onTime);
    }

    public SimulationSettings withDriving(Driving other) {
        return new SimulationSettings(
                runs, seed, window, other, dwell, turnaround, unlimitedCapacity, dwells, incidents, onTime);
    }

    public SimulationSettings withUnlimitedCapacity() {
        return new SimulationSettings(runs, seed, window, driving, dwell, turnaround, true, dwells, incidents, onTime);
    }

    public SimulationSettings withDwells(List<DwellRule> rules) {
        return new SimulationSettings(
                runs, seed, window, driving, dwell, turnaround, unlimitedCapacity, rules, incidents, onTime);
    }

    public SimulationSettings withFixedDwell(double seconds) {
        return new SimulationSettings(
                runs,
                seed,
                window,
                driving,
                Dwell.fixed(seconds),
                turnaround,
                unlimitedCapacity,
                List.of(),
                incidents,
                onTime);
    }

    public SimulationSettings withSeed(long other) {
        return new SimulationSettings(
                runs, other, window, driving, dwell, turnaround, unlimitedCapacity, dwells, incidents, onTime);
    }

    public SimulationSettings withIncidents(List<Incident> planned) {
        return new SimulationSettings(
                runs, seed, window, driving, dwell, turnaround, unlimitedCapacity, dwells, planned, onTime);
    }

    /** Of rules with as many parts, the later holds. */
    public Dwell dwellAt(VariantData variant, int call, VehicleData vehicle) {
        return dwells.stream()
                .filter(rule -> rule.fits(variant, call, vehicle))
                .reduce((one, later) -> later.parts() >= one.parts() ? later : one)
                .map(DwellRule::dwell)
                .orElse(dwell);
    }

    public void validate() throws InputException {
        InputException.require(runs >= 1 && runs <= MAX_RUNS, "The number of runs must be 1 to " + MAX_RUNS + ".");
        requireWithin(driving.maxSpeed(), 1, 600, "The top speed in km/h");
        requireWithin(driving.acceleration(), 0.01, 10, "The acceleration in m/s²");
        requireWithin(driving.braking(), 0.01, 10, "The braking in m/s²");
        requireWithin(driving.dawdleProbability(), 0, 1, "The dawdle probability");
        requireWithin(driving.dawdleFactor(), 1, 100, "The dawdle factor");
        for (Dwell each : Stream.concat(Stream.of(dwell), dwells.stream().map(DwellRule::dwell))
                .toList()) {
            requireWithin(each.mean(), 0, 3600, "The dwell in seconds");
            requireWithin(each.doors(), 0, each.mean(), "The door time in seconds");
        }
        for (Incident incident : incidents) {
            requireWithin(
                    incident.amount(),
                    1,
                    7200,
                    incident.kind() == Incident.Kind.STANDSTILL
                            ? "A standstill in seconds"
                            : "The speed on a slow link in km/h");
        }
        requireWithin(turnaround, 0, 7200, "The turnaround in seconds");
        requireWithin(onTime, 0, 3600, "The seconds that count as on time");
    }

    private static void requireWithin(Double value, double least, double most, String name) throws InputException {
        InputException.require(
                value == null || value >= least && value <= most,
                name + " must be " + Cell.plain(least) + " to " + Cell.plain(most) + ".");
    }
}

package org.clockface.simulation.traffic;

import org.clockface.model.snapshot.TripData;
import org.clockface.simulation.SimulationSettings;

/**
 * The chance events of one trip in one run. Each follows from seed, run, trip and call alone, so runs are independent
 * and a trip meets the same ones in every timetable.
 */
final class Disturbances {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final SimulationSettings settings;
    private final long stream;
    private final int firstCall;

    Disturbances(SimulationSettings settings, int run, SimulatedTrip simulated) {
        TripData trip = simulated.trip();
        firstCall = simulated.firstPlannedCall();
        this.settings = settings;
        long hash = mix(mix(settings.seed()) + run);
        for (int i = 0; i < trip.code().length(); i++) {
            hash = mix(hash + trip.code().charAt(i));
        }
        stream = hash;
    }

    double dwell(Route route, int call) {
        SimulationSettings.Dwell dwell = route.dwells[call];
        return dwell.doors() - (dwell.mean() - dwell.doors()) / 2 * Math.log(uniform(call, 0) * uniform(call, 1));
    }

    /** For the departure from the call, which is start 0, and for each further start before the next call. */
    boolean dawdles(int call, int start) {
        return uniform(call, 2 + start) <= settings.driving().dawdleProbability();
    }

    /** Above 0, and up to 1. */
    double uniform(int call, int draw) {
        return ((mix(stream + GOLDEN_RATIO * (((long) (firstCall + call) << 32) + draw)) >>> 11) + 1) * 0x1p-53;
    }

    /** The SplitMix64 step of Steele, Lea and Flood (2014). The JDK's generators cannot jump to a given draw. */
    private static long mix(long value) {
        long bits = value + GOLDEN_RATIO;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}

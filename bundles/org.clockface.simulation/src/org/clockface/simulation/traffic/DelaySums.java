package org.clockface.simulation.traffic;

import org.clockface.simulation.Measure;

/** The sums over one set of departures in one run. */
final class DelaySums {
    private static final double DELAYED_FROM = 1;
    private static final double LONG_FROM = 60;

    private int departures;
    private int delayed;
    private int longDelays;
    private double seconds;
    private double secondsOfDelayed;
    private double ownSeconds;

    void add(double delay, double ownDelay) {
        departures++;
        seconds += delay;
        ownSeconds += ownDelay;
        // A delay of exactly 1 s or 60 s may come out a rounding error short.
        if (delay + Motion.TOLERANCE >= DELAYED_FROM) {
            delayed++;
            secondsOfDelayed += delay;
            longDelays += delay + Motion.TOLERANCE >= LONG_FROM ? 1 : 0;
        }
    }

    double get(Measure measure) {
        return switch (measure) {
            case DEPARTURES -> departures;
            case DELAYED_DEPARTURES -> delayed;
            case OVER_60 -> longDelays;
            case MEAN_DELAY -> seconds / departures;
            case MEAN_DELAY_OF_DELAYED -> secondsOfDelayed / Math.max(1, delayed);
            case OWN_DELAY -> ownSeconds / departures;
            case KNOCK_ON_DELAY -> (seconds - ownSeconds) / departures;
        };
    }
}

package org.clockface.simulation;

/** What is measured of a set of departures in one run. Delays are in seconds. */
public enum Measure {
    DEPARTURES("Departures", 0),
    DELAYED_DEPARTURES("Delayed", 0),
    OVER_60("60 s or more", 0),
    MEAN_DELAY("Mean delay (s)", 1),
    MEAN_DELAY_OF_DELAYED("Of delayed (s)", 1),
    /** The part of the mean delay that a vehicle would have alone on the network. */
    OWN_DELAY("Own (s)", 1),
    /** The part of the mean delay that other vehicles cause. */
    KNOCK_ON_DELAY("Knock-on (s)", 2);

    private final String label;
    private final int decimals;

    Measure(String label, int decimals) {
        this.label = label;
        this.decimals = decimals;
    }

    public String label() {
        return label;
    }

    public int decimals() {
        return decimals;
    }
}

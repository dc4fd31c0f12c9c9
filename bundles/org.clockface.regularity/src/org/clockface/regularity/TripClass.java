package org.clockface.regularity;

/** The seven classes of Tron and Tzieropoulos (2009). A trip gets the first that fits. */
public enum TripClass {
    REGULAR_STRICT("Regular, strict"),
    REGULAR_LOOSE("Regular, loose"),
    REINFORCEMENT_STRICT("Reinforcement, strict"),
    REINFORCEMENT_LOOSE("Reinforcement, loose"),
    OFF_INTERVAL_STRICT("Off interval, strict"),
    OFF_INTERVAL_LOOSE("Off interval, loose"),
    OUTLIER("Outlier");

    private final String label;

    TripClass(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isRegular() {
        return this == REGULAR_STRICT || this == REGULAR_LOOSE;
    }

    public boolean isReinforcement() {
        return this == REINFORCEMENT_STRICT || this == REINFORCEMENT_LOOSE;
    }
}

package org.clockface.optimizer.retiming.rules;

import java.util.List;

/** What limits the shift of a trip. Where several hold a clash, the first tells a planner most. */
public enum Rule {
    PINNED("pinned", "a pinned trip"),
    FIXED_LINE("fixedLine", "a fixed line"),
    REQUIREMENT("requirement", "a requirement"),
    CONNECTION("connection", "a connection"),
    PLANNED_CHANGE("plannedChange", "a connection that looks planned"),
    SERIES("series", "a series that moves as one"),
    OUT_OF_SCOPE("outOfScope", "a trip of a line that is not chosen"),
    OTHER_DAY("otherDay", "a trip of another day"),
    FIRST_OR_LAST("firstOrLast", "a route's first or last trip"),
    THROUGH_RUN("throughRun", "a through run"),
    VEHICLES("vehicles", "the number of vehicles"),
    LAYOVER("layover", "a layover"),
    ORDER("order", "the order of a line's trips"),
    START_OF_DAY("startOfDay", "the start of the day"),
    MAX_SHIFT("maxShift", "the largest shift");

    /** Those that keep what passengers know by heart. A planner may waive them. */
    public static final List<Rule> HABITS = List.of(SERIES, FIRST_OR_LAST, PLANNED_CHANGE);

    private final String id;
    private final String label;

    Rule(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Its name in JSON, which is a public contract. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}

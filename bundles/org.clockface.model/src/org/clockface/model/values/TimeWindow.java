package org.clockface.model.values;

/** A part of the operating day, in seconds from its start. */
public record TimeWindow(int from, int to) {
    public TimeWindow {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("The window must end after it starts");
        }
    }

    /** The start is included, and the end is not. */
    public boolean contains(int time) {
        return from <= time && time < to;
    }

    @Override
    public String toString() {
        return ClockTime.format(from) + " to " + ClockTime.format(to);
    }
}

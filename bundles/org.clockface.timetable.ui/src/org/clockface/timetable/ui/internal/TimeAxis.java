package org.clockface.timetable.ui.internal;

import org.clockface.model.values.ClockTime;

/** The part of the day that a diagram shows. */
final class TimeAxis {
    private static final double LEAST_SECONDS_PER_PIXEL = 0.25;
    private static final double MOST_SECONDS_PER_PIXEL = 240;

    private double start = 7 * ClockTime.HOUR;
    private double secondsPerPixel = 4.5;

    double pixels(double seconds) {
        return (seconds - start) / secondsPerPixel;
    }

    double seconds(double pixels) {
        return start + pixels * secondsPerPixel;
    }

    /** Puts the time at that pixel. */
    void place(double seconds, double pixel) {
        start = Math.max(-ClockTime.HOUR, seconds - pixel * secondsPerPixel);
    }

    void zoom(double factor, double pixel) {
        double fixed = seconds(pixel);
        secondsPerPixel = Math.max(LEAST_SECONDS_PER_PIXEL, Math.min(MOST_SECONDS_PER_PIXEL, secondsPerPixel / factor));
        place(fixed, pixel);
    }
}

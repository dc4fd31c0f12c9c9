package org.clockface.model.snapshot;

/**
 * A planned change of lines on an {@link OperatingDay}. Times are seconds.
 *
 * @param code equal for the parts of the day of one connection
 * @param mostSeconds 0 where none is stated
 */
public record ConnectionData(
        String code, Call feeder, Call onward, int start, int end, int leastSeconds, int mostSeconds) {
    /** A direction of a line at a station. */
    public record Call(LineData line, int direction, StationData station) {}
}

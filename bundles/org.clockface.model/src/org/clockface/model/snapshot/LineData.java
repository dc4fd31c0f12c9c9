package org.clockface.model.snapshot;

import org.clockface.model.Mode;

/**
 * A line of an {@link OperatingDay}. Name and category may be empty.
 *
 * @param label tells the day's lines apart, such as "1 (tram)" beside "1 (bus)". Only the parts of one line, which a
 *     feed may list as several, have the same
 * @param colour its own, or one that differs from those of the lines that it meets
 */
public record LineData(int index, String id, String name, String label, Mode mode, String category, String colour) {}

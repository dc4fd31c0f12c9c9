package org.clockface.model.values;

import java.util.Arrays;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** A part of the operating day, in seconds from its start. */
public record TimeWindow(int from, int to) {
    /** An end that no time of a day reaches. */
    public static final int OPEN_END = Integer.MAX_VALUE;

    public TimeWindow {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("The window must end after it starts");
        }
    }

    /** Reads two times with "..", "to" or a dash between them. An hour may stand alone. */
    public static TimeWindow parse(String text) throws InputException {
        int[] ends = Arrays.stream(text.strip().split("\\s*(\\.\\.|to|[-–])\\s*", -1))
                .mapToInt(end -> ClockTime.parse(end.matches("\\d{1,2}") ? end + ":00" : end)
                        .orElse(-1))
                .toArray();
        Texts.require(ends.length == 2 && ends[0] >= 0 && ends[1] >= 0, Messages.IsNotPartOfDay, text);
        Texts.require(ends[0] < ends[1], Messages.MustEndAfterItStarts, text);
        return new TimeWindow(ends[0], ends[1]);
    }

    /** The start is included, and the end is not. */
    public boolean contains(int time) {
        return from <= time && time < to;
    }

    @Override
    public String toString() {
        return to == OPEN_END
                ? Texts.format(Messages.ToEndOfDay, ClockTime.format(from))
                : Texts.format(Messages.To, ClockTime.format(from), ClockTime.format(to));
    }
}

package org.clockface.model.typed;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.ClockTime;

/** Reads the ways in which planners write a time. */
public final class TypedTimes {
    private static final Pattern SEPARATED = Pattern.compile(
            "(\\d{1,2}) ?[:.h] ?([0-5]\\d)(?::([0-5]\\d))?(?:[\\s\\h]*([ap])\\.?m\\.?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{1,2})([0-5]\\d)()()");
    private static final Pattern NO_CALL = Pattern.compile("[-|¦│–—.…]*");
    private static final int MAX_HOURS = 47;

    private TypedTimes() {}

    /** An empty cell, or a bar or dash for passing. */
    public static boolean isNoCall(String cell) {
        return NO_CALL.matcher(cell).matches();
    }

    public static OptionalInt parse(String cell) {
        Matcher time = SEPARATED.matcher(cell);
        if (!time.matches()) {
            time = RUN_TOGETHER.matcher(cell);
        }
        if (!time.matches()) {
            return OptionalInt.empty();
        }
        int hours = Integer.parseInt(time.group(1));
        String seconds = Plans.firstText(time.group(3), "0");
        String half = Plans.firstText(time.group(4));
        if (hours > (half.isEmpty() ? MAX_HOURS : 12)) {
            return OptionalInt.empty();
        }
        if (!half.isEmpty()) {
            hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return OptionalInt.of(
                hours * ClockTime.HOUR + Integer.parseInt(time.group(2)) * 60 + Integer.parseInt(seconds));
    }
}

package org.clockface.editing;

import org.clockface.model.io.InputException;
import org.clockface.model.typed.TypedTimes;
import org.clockface.report.Cell;
import org.clockface.report.drawing.Sketch;

/** Reads the numbers and times that a planner types. */
public final class TypedText {
    private TypedText() {}

    /** A comma may stand for the point. */
    public static double number(String text, double least, double most) throws InputException {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        InputException.require(plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"), "\"" + text + "\" is not a number.");
        double value = Double.parseDouble(plain);
        InputException.require(
                value >= least && value <= most,
                text + " is not within " + Cell.plain(least) + " to " + Cell.plain(most) + ".");
        return value;
    }

    /** In seconds from the start of the day. */
    public static int time(String text) throws InputException {
        return TypedTimes.parse(text.strip())
                .orElseThrow(() -> new InputException(
                        "\"" + Sketch.shorten(text, 40) + "\" is not a time such as 8:05 or 8:05:30."));
    }
}

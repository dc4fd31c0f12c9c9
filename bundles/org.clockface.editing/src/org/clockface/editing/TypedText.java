package org.clockface.editing;

import org.clockface.editing.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.TypedTimes;
import org.clockface.report.drawing.Sketch;

/** Reads the numbers and times that a planner types. */
public final class TypedText {
    private TypedText() {}

    /** A comma may stand for the point. */
    public static double number(String text, double least, double most) throws InputException {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        Texts.require(plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"), Messages.IsNotNumber, text);
        double value = Double.parseDouble(plain);
        Texts.require(
                value >= least && value <= most, Messages.IsNotWithinTo, text, Texts.plain(least), Texts.plain(most));
        return value;
    }

    /** In seconds from the start of the day. */
    public static int time(String text) throws InputException {
        return TypedTimes.parse(text.strip())
                .orElseThrow(() -> Texts.refusal(Messages.IsNotTimeSuch, Sketch.shorten(text, 40)));
    }
}

package org.clockface.optimizer.problem;

import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.optimizer.internal.Messages;
import org.clockface.report.Cell;

/**
 * The steps in which start times are chosen.
 *
 * @param stepsPerMinute 1, or 2 for half minutes
 * @param steps in one interval
 */
public record Grid(int stepsPerMinute, int steps) {
    public static Grid of(double minutes, boolean wantsHalves) {
        int perMinute = wantsHalves || minutes != Math.rint(minutes) ? 2 : 1;
        return new Grid(perMinute, (int) Math.round(minutes * perMinute));
    }

    public int stepSeconds() {
        return 60 / stepsPerMinute;
    }

    public int seconds() {
        return steps * stepSeconds();
    }

    public double minutes(int count) {
        return (double) count / stepsPerMinute;
    }

    public double interval() {
        return minutes(steps);
    }

    /** Such as "7.5". */
    public String text(int count) {
        return Cell.plain(minutes(count));
    }

    /** The minutes must lie on the grid. */
    public int step(double minutes, String what) throws InputException {
        double count = minutes * stepsPerMinute;
        InputException.require(
                count == Math.rint(count),
                stepsPerMinute == 1
                        ? Texts.format(Messages.MustBeWholeMinutes, what, Cell.plain(minutes))
                        : Texts.format(Messages.MustBeWholeOrHalf, what, Cell.plain(minutes)));
        return (int) count;
    }
}

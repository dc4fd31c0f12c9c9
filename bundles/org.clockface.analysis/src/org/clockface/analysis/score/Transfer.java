package org.clockface.analysis.score;

import org.clockface.model.snapshot.TripData;

/**
 * A change from one trip to another that works as planned.
 *
 * @param least and {@code most}: the seconds from arrival to departure within which it still works
 * @param isStated false where it only looks planned
 */
public record Transfer(
        TripData feeder, int feederCall, TripData onward, int onwardCall, int least, int most, boolean isStated) {

    private static final int USUAL_WALK = 60;

    /** The seconds that passengers need. Where none are stated: a minute, or the planned time if that is less. */
    public int walk() {
        return isStated ? least : Math.min(USUAL_WALK, seconds());
    }

    /** From the planned arrival to the planned departure. */
    public int seconds() {
        return onward.departure(onwardCall) - feeder.arrival(feederCall);
    }
}

package org.clockface.editing.network;

import java.util.Collection;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Trip;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;

/** Moves trips within the limits of a day. */
public final class TripStarts {
    /** A trip starts before this, in seconds from the start of its day. */
    private static final int LATEST_START = 100 * ClockTime.HOUR;

    private TripStarts() {}

    public static void shift(Collection<Trip> trips, int seconds) throws InputException {
        for (Trip trip : trips) {
            set(trip, trip.getStart() + seconds);
        }
    }

    public static void set(Trip trip, int start) throws InputException {
        Texts.require(start >= 0, Messages.TripWouldStartBefore00, Labels.of(trip));
        Texts.require(start < LATEST_START, Messages.TripWouldStartAfter99, Labels.of(trip));
        if (start != trip.getStart()) {
            trip.setStart(start);
        }
    }
}

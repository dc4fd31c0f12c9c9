package org.clockface.editing.network;

import java.util.Collection;
import org.clockface.editing.Labels;
import org.clockface.model.Trip;
import org.clockface.model.io.InputException;
import org.clockface.model.values.ClockTime;

/** Moves trips within the limits of a day. */
public final class TripStarts {
/** A trip starts before this, in seconds from the start of its day. */
private static final int LATEST_START = 100 * ClockTime.HOUR;

private TripStarts() {}

public static void shift(Collection<Trip> trips, int seconds) throws InputException { for (Trip trip : trips) { set(trip, trip.getStart() + seconds); } }

public static void set(Trip trip, int start) throws InputException { InputException.require(start >= 0, "Trip " + Labels.of(trip) + " would start before 00:00."); InputException.require(start < LATEST_START, "Trip " + Labels.of(trip) + " would start after 99:59."); if (start != trip.getStart()) { trip.setStart(start); } } }

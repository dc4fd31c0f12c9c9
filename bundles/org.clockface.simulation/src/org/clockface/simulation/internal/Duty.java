package org.clockface.simulation.internal;

import org.clockface.model.snapshot.TripData;

/**
 * A trip, ready to be driven.
 *
 * @param index its place among the day's trips
 * @param firstDeparture the place of its first departure among all departures of the day
 * @param next the index of the vehicle's next trip; {@link Infrastructure#NONE} for none
 * @param turnaround the seconds that the vehicle needs before that trip
 * @param isFirst whether no trip of the vehicle comes before it
 */
public record Duty(
        int index, TripData trip, Route route, int firstDeparture, int next, double turnaround, boolean isFirst) {}

package org.clockface.simulation.responses;

import java.util.List;
import java.util.OptionalInt;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;

/**
 * What a {@link Response} knows and may order. Trips are those of the day, and times are seconds from its start. An order that comes too
 * late or cannot be followed changes nothing, and returns false. Do not implement this.
 */
public interface ControlRoom {
    /** A change from one trip to another, with the seconds that passengers need for it. */
    record Connection(TripData feeder, int feederCall, TripData onward, int onwardCall, int walk) {}

    OperatingDay day();

    /** When the first order can be given. */
    int now();

    /** The stated ones, and those that look planned. */
    List<Connection> connections();

    /** When the trip is expected to leave the call if nothing is done. For its last call, when it arrives. */
    double forecast(TripData trip, int call);

    /** How much of that is due to the disruption. */
    double addedDelay(TripData trip, int call);

    /** The trip does not leave the call before that time. */
    boolean hold(TripData trip, int call, double until);

    /** When the vehicle's next trip is planned to leave that call's station. Empty where the vehicle cannot turn there to take it up. */
    OptionalInt returnsAt(TripData trip, int call);

    /** The trip ends at the call, and the vehicle's next trip starts from that station. */
    boolean turnShort(TripData trip, int call);

    /** The seconds that the best way around the disruption would add. Empty where there is none. */
    OptionalInt diversionSeconds(TripData trip);

    boolean divert(TripData trip);
}

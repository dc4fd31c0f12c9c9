package org.clockface.simulation;

import java.util.Objects;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.simulation.internal.Messages;

/**
 * A planned disturbance.
 *
 * @param line null for any
 * @param towards the next station; null for any
 * @param window of planned departures from the station
 * @param amount the seconds of a standstill, or the km/h on a slow link
 */
public record Incident(Kind kind, String line, String station, String towards, TimeWindow window, double amount) {
    /** What happens. */
    public enum Kind {
        /** The first vehicle of the window stays at the platform. */
        STANDSTILL,
        /** All vehicles of the window drive slowly to the next station. */
        SLOW_LINK
    }

    public Incident {
        Objects.requireNonNull(kind);
        Objects.requireNonNull(station);
        Objects.requireNonNull(window);
    }

    public boolean fits(TripData trip, int call) {
        return window.contains(trip.departure(call))
                && CallNames.fit(station, towards, trip.variant(), call)
                && (CallNames.isAnyOr(line, trip.variant().line().label())
                        || CallNames.isAnyOr(line, trip.variant().line().name()));
    }

    public String describe() {
        String way = towards == null ? station : Texts.format(Messages.TowardsValue, station, towards);
        String from = ClockTime.format(window.from());
        if (kind == Kind.STANDSTILL) {
            return line == null
                    ? Texts.format(Messages.FirstVehicleFromStandsS, from, amount, way)
                    : Texts.format(Messages.FirstVehicleOfLine, line, from, amount, way);
        }
        return line == null
                ? Texts.format(Messages.VehiclesDriveAtKmH, amount, way, window)
                : Texts.format(Messages.VehiclesOfLineDrive, line, amount, way, window);
    }
}

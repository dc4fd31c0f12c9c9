package org.clockface.regularity;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;
import org.clockface.report.Cell;

/**
 * A trip on a section. Times are minutes of the day.
 *
 * @param calls for each stop of the service, the trip's call there or -1
 * @param fromStop the place of the section's start among the service's stops
 * @param departure at the section's start
 * @param slot the one that it holds, or else the nearest
 * @param travelDeviation actual minus framework
 * @param differingStops added plus left out
 */
public record Verdict(
        TripData trip,
        IntSequence calls,
        int fromStop,
        int toStop,
        int departure,
        int slot,
        int travelDeviation,
        int differingStops,
        Structure structure,
        TripClass tripClass) {
    public int departureDeviation() {
        return departure - slot;
    }

    public int arrivalDeviation() {
        return departureDeviation() + travelDeviation;
    }

    double metres() {
        return trip.variant().metresBetween(calls.get(fromStop), calls.get(toStop));
    }

    /** Why it has its class, under the service's tolerances. */
    public String reason(Tolerances rules) {
        if (structure == Structure.OUTLIER) {
            return differingStops > rules.stops()
                    ? Cell.count(differingStops, "stop") + " added or left out, and " + rules.stops() + " allowed"
                    : "travel time " + minutes(travelDeviation) + ", and ±" + Cell.plain(rules.travelTime())
                            + " allowed";
        }
        String loose = structure == Structure.STRICT
                ? ""
                : differingStops > 0
                        ? Cell.count(differingStops, "stop") + " added or left out"
                        : travelDeviation != 0
                                ? "travel time " + minutes(travelDeviation)
                                : "other minutes at a key station on the way";
        return Stream.of(timing(rules), loose).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
    }

    private String timing(Tolerances rules) {
        String leaves = departureDeviation() == 0
                ? "leaves in its slot"
                : "leaves " + minutes(departureDeviation()) + " from the slot "
                        + ClockTime.format(60 * Math.max(0, slot));
        if (tripClass.isRegular()) {
            return leaves;
        }
        if (tripClass.isReinforcement()) {
            return leaves + ", at a fraction of the interval";
        }
        return leaves
                + (!rules.departure().contains(departureDeviation())
                        ? ", outside " + rules.departure()
                        : !rules.arrival().contains(arrivalDeviation())
                                ? ", and arrives " + minutes(arrivalDeviation()) + ", outside " + rules.arrival()
                                : ", which another trip holds");
    }

    private static String minutes(int deviation) {
        return Cell.signed(deviation, 0).text() + " min";
    }
}

package org.clockface.validation.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.model.DayType;
import org.clockface.model.Trip;
import org.clockface.model.snapshot.ServiceCalendar;
import org.clockface.model.snapshot.ServiceDay;
import org.eclipse.core.runtime.IProgressMonitor;

/** The days of each day type, as bits that stand for the kinds of day that there are. */
final class SharedDays {
    private final List<ServiceDay> days;
    private final Map<DayType, BitSet> bits = new HashMap<>();

    SharedDays(List<Trip> trips, IProgressMonitor monitor) {
        days = new ServiceCalendar(trips, monitor).distinctDays();
    }

    BitSet of(DayType type) {
        return bits.computeIfAbsent(type, key -> IntStream.range(0, days.size())
                .filter(day -> days.get(day).isIn(type))
                .collect(BitSet::new, BitSet::set, BitSet::or));
    }

    boolean meet(Trip one, Trip other) {
        return of(one.getDayType()).intersects(of(other.getDayType()));
    }

    /** The most of the others that run on one day with the trip. */
    long mostWith(Trip trip, List<Trip> others) {
        return of(trip.getDayType()).stream()
                .mapToLong(day -> others.stream()
                        .filter(other -> of(other.getDayType()).get(day))
                        .count())
                .max()
                .orElse(0);
    }
}

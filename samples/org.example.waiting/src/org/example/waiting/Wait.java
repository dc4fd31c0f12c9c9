package org.example.waiting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;

/**
 * How long passengers wait who come to a platform at random, between its first and last departure in a part of the day,
 * and take the next vehicle of any line.
 *
 * @param evenMinutes the wait if the same departures were evenly spaced
 */
record Wait(PointData platform, int departures, double minutes, double evenMinutes) {
    static final TimeWindow DAYTIME = new TimeWindow(7 * ClockTime.HOUR, 19 * ClockTime.HOUR);

    /** For each platform with at least two departure times, the longest wait first. */
    static List<Wait> of(OperatingDay day, TimeWindow window) {
        Map<PointData, SortedSet<Integer>> times = new LinkedHashMap<>();
        for (TripData trip : day.trips()) {
            for (int call = 0; call < trip.variant().lastCall(); call++) {
                int time = trip.departure(call);
                if (time >= window.from() && time <= window.to()) {
                    times.computeIfAbsent(trip.variant().calls().get(call), key -> new TreeSet<>())
                            .add(time);
                }
            }
        }
        List<Wait> waits = new ArrayList<>();
        times.values().removeIf(its -> its.size() < 2);
        times.forEach((platform, its) -> waits.add(at(platform, its)));
        waits.sort(Comparator.comparingDouble(Wait::minutes).reversed());
        return waits;
    }

    /** A headway catches passengers in proportion to its length, and they wait for half of it. */
    private static Wait at(PointData platform, SortedSet<Integer> times) {
        double squares = 0;
        int previous = times.first();
        for (int time : times) {
            squares += Math.pow(time - previous, 2);
            previous = time;
        }
        double span = times.last() - times.first();
        return new Wait(platform, times.size(), squares / span / 2 / 60, span / (times.size() - 1) / 2 / 60);
    }
}

package org.clockface.optimizer.derive;

import java.util.List;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.TimeWindow;

/**
 * What a periodic timetable stands for.
 *
 * @param proposedInterval in minutes, whatever was asked for
 * @param today the trips that start in the window, without those of lines that the planner has left out
 * @param unchanged those of them that fit no interval, and keep their times
 * @param losses how it fails to keep today's service, a sentence each
 */
public record PlannedService(
        TimeWindow window,
        double proposedInterval,
        List<TripData> today,
        List<TripData> unchanged,
        List<String> losses) {
    public PlannedService {
        today = List.copyOf(today);
        unchanged = List.copyOf(unchanged);
        losses = List.copyOf(losses);
    }
}

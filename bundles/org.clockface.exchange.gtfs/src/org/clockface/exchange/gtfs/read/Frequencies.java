package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.exchange.table.InputLimits;
import org.clockface.model.io.InputException;

/** Expands frequencies.txt into start times. */
final class Frequencies {
    private record Period(FeedTrip trip, int start, int headway, int count) {}

    private Frequencies() {}

    static void read(Feed feed, Map<String, FeedTrip> trips) throws IOException, InputException {
        long[] calls = {0};
        long[] count = {trips.size()};
        List<Period> periods = new ArrayList<>();
        feed.read("frequencies.txt", List.of("trip_id", "start_time", "end_time", "headway_secs"), row -> {
            FeedTrip trip = trips.get(row.text("trip_id"));
            if (trip == null) {
                feed.findings().add(Findings.Kind.SKIPPED, Messages.FrequenciesOfTrips, row.where());
                return;
            }
            Period period;
            try {
                period = period(trip, row);
            } catch (InputException e) {
                trip.reject(Messages.TripsWithFrequencyThatCannot, e.getMessage());
                return;
            }
            calls[0] += (long) period.count * Math.max(2, trip.stopTimes.size());
            count[0] += period.count;
            periods.add(period);
        });
        InputLimits.requireTrips(count[0], calls[0], "frequencies.txt");
        periods.forEach(period -> IntStream.range(0, period.count)
                .forEach(step -> period.trip.starts.add(period.start + step * period.headway)));
    }

    /** The end time is exclusive, but a period that ends as it starts still has its one trip. */
    private static Period period(FeedTrip trip, FeedRow row) throws InputException {
        int start = row.time("start_time");
        int end = row.time("end_time");
        int headway = row.count("headway_secs");
        if (start == FeedRow.NO_TIME) {
            throw row.isNot("start_time", Messages.IsNotTime);
        }
        if (end < start) {
            throw row.isNot("end_time", Messages.IsNotAfterStart);
        }
        if (headway <= 0) {
            throw row.isNot("headway_secs", Messages.IsNotAbove0);
        }
        return new Period(trip, start, headway, Math.max(0, end - start - 1) / headway + 1);
    }
}

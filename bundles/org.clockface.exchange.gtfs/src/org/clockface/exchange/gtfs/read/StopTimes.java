package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.calls.CallSequence;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.exchange.table.InputLimits;
import org.clockface.model.Platform;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** Hands the rows of stop_times.txt to their trips. */
final class StopTimes {

    /** The pickup and drop-off type that allows neither. */
    private static final String NONE = "1";

    private StopTimes() {}

    static void read(Feed feed, Map<String, FeedTrip> trips, Stops stops) throws IOException, InputException {
        int[] rows = {0};
        feed.read("stop_times.txt", List.of("trip_id", "stop_id", "stop_sequence"), row -> {
            InputException.require(++rows[0] <= InputLimits.MAX_CALLS, Messages.StopTimesTxtHasMore);
            FeedTrip trip = trips.get(row.text("trip_id"));
            if (trip == null) {
                feed.findings()
                        .add(
                                Findings.Kind.SKIPPED,
                                Messages.StopTimesOfTrips,
                                row.text("trip_id") + " (" + row.where() + ")");
                return;
            }
            if (row.text("stop_id").isEmpty() && !(row.text("location_id") + row.text("location_group_id")).isEmpty()
                    || !row.text("start_pickup_drop_off_window").isEmpty()) {
                trip.reject(Messages.TripsOfOnDemandService, row.where());
                return;
            }
            Platform platform = stops.platform(row.text("stop_id"));
            if (platform == null) {
                trip.reject(
                        Messages.TripsWithUnknownStop, Texts.format(Messages.Stop, row.where(), row.text("stop_id")));
                return;
            }
            try {
                trip.stopTimes.add(new CallSequence.StopTime(
                        row.count("stop_sequence"),
                        platform,
                        row.time("arrival_time"),
                        row.time("departure_time"),
                        !row.text("pickup_type").equals(NONE)
                                || !row.text("drop_off_type").equals(NONE)));
            } catch (InputException e) {
                trip.reject(Messages.TripsWithCellThatCannot, e.getMessage());
            }
        });
    }
}

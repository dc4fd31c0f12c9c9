package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.exchange.Findings;
import org.clockface.exchange.calls.CallSequence;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.model.DayType;
import org.clockface.model.Line;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** A row of trips.txt, with the stop times and frequencies that belong to it. */
final class FeedTrip {

    /** Why a trip is left out, and where that shows. */
    record Fault(String what, String where) {}

    final String id;
    final String name;
    final String headsign;
    final String blockId;
    final String shapeId;
    final int direction;
    final Line line;
    final DayType dayType;
    final List<CallSequence.StopTime> stopTimes = new ArrayList<>();

    /** The start times that frequencies.txt gives; empty for an ordinary trip. */
    final List<Integer> starts = new ArrayList<>();

    private Fault fault;

    private FeedTrip(FeedRow row, Line line, DayType dayType) {
        id = row.text("trip_id");
        name = row.text("trip_short_name");
        headsign = row.text("trip_headsign");
        blockId = row.text("block_id");
        shapeId = row.text("shape_id");
        direction = List.of("0", "1").indexOf(row.text("direction_id")) + 1;
        this.line = line;
        this.dayType = dayType;
    }

    static Map<String, FeedTrip> readAll(Feed feed, Map<String, Line> lines, Map<String, DayType> dayTypes)
            throws IOException, InputException {
        Map<String, FeedTrip> trips = new LinkedHashMap<>();
        feed.read("trips.txt", List.of("trip_id", "route_id", "service_id"), row -> {
            FeedTrip trip = new FeedTrip(row, lines.get(row.text("route_id")), dayTypes.get(row.text("service_id")));
            if (trips.putIfAbsent(trip.id, trip) != null) {
                feed.findings()
                        .add(
                                Findings.Kind.SKIPPED,
                                Messages.TripRowsWithRepeatedId,
                                trip.id + " (" + row.where() + ")");
            } else if (trip.line == null) {
                trip.reject(
                        Messages.TripsWithUnknownRoute,
                        Texts.format(Messages.Route, row.where(), row.text("route_id")));
            } else if (trip.dayType == null) {
                trip.reject(
                        Messages.TripsWhoseService,
                        Texts.format(Messages.Service, row.where(), row.text("service_id")));
            }
        });
        return trips;
    }

    /** The first fault is the one reported. */
    void reject(String what, String where) {
        if (fault == null) {
            fault = new Fault(what, where);
        }
    }

    Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }
}

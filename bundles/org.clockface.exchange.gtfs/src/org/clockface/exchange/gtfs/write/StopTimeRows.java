package org.clockface.exchange.gtfs.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.exchange.gtfs.read.FeedRow;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.ClockTime;

/** Makes a trip's rows of stop_times.txt from those of a source trip, whose headsigns and boarding rules it takes over. */
record StopTimeRows(String id, Trip trip, List<String> stops, List<FeedRow> like) {
    private static final String ARRIVAL = "arrival_time";
    private static final String DEPARTURE = "departure_time";

    /** With the same stops, only the times change. Rows that are no calls, as of passed stops, stay between their neighbours. */
    List<Map<String, String>> retimed() {
        TimingData times = TimingData.of(trip.getTiming());
        List<Map<String, String>> rows = new ArrayList<>();
        int shift = trip.getStart()
                - like.stream()
                        .filter(row -> row.text("stop_id").equals(stops.get(0)))
                        .findFirst()
                        .map(row -> seconds(row, DEPARTURE))
                        .orElse(0);
        int call = -1;
        for (FeedRow row : like) {
            Map<String, String> cells = cells(row);
            boolean isCall = call + 1 < stops.size() && row.text("stop_id").equals(stops.get(call + 1));
            call += isCall ? 1 : 0;
            int old = seconds(row, DEPARTURE);
            if (isCall
                    && (old != FeedRow.NO_TIME || !times.estimatedDepartures().contains(call))) {
                putTimes(cells, times, call);
                shift = old == FeedRow.NO_TIME
                        ? shift
                        : trip.getStart() + times.departures().get(call) - old;
            } else if (!isCall && old != FeedRow.NO_TIME) {
                int earliest =
                        call < 0 ? 0 : trip.getStart() + times.departures().get(call);
                int latest = call + 1 < stops.size()
                        ? trip.getStart() + times.arrivals().get(call + 1)
                        : Integer.MAX_VALUE;
                for (String column : List.of(ARRIVAL, DEPARTURE)) {
                    cells.put(
                            column,
                            TripExport.time(Math.max(earliest, Math.min(latest, seconds(row, column) + shift))));
                }
            }
            rows.add(cells);
        }
        return rows;
    }

    /** With other stops, distances no longer hold, and neither do the boarding rules of the old ends. */
    List<Map<String, String>> rerouted() {
        TimingData times = TimingData.of(trip.getTiming());
        List<Map<String, String>> rows = new ArrayList<>();
        int next = 0;
        for (String stop : stops) {
            int found = IntStream.range(next, like.size())
                    .filter(i -> like.get(i).text("stop_id").equals(stop))
                    .findFirst()
                    .orElse(-1);
            Map<String, String> cells = found < 0 ? new LinkedHashMap<>(Map.of("trip_id", id)) : cells(like.get(found));
            next = Math.max(next, found + 1);
            cells.remove("shape_dist_traveled");
            boolean isPassed = "1".equals(cells.get("pickup_type")) && "1".equals(cells.get("drop_off_type"));
            if (isPassed || found == like.size() - 1 && rows.size() < stops.size() - 1 || rows.isEmpty()) {
                cells.remove("pickup_type");
            }
            if (isPassed || found == 0 && !rows.isEmpty() || rows.size() == stops.size() - 1) {
                cells.remove("drop_off_type");
            }
            putTimes(cells, times, rows.size());
            cells.put("stop_id", stop);
            cells.put("stop_sequence", String.valueOf(rows.size() + 1));
            rows.add(cells);
        }
        return rows;
    }

    private Map<String, String> cells(FeedRow row) {
        Map<String, String> cells = cellsOf(row);
        cells.put("trip_id", id);
        return cells;
    }

    static Map<String, String> cellsOf(FeedRow row) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.columns().forEach((column, index) -> cells.put(column, row.row().cell(index)));
        return cells;
    }

    private void putTimes(Map<String, String> cells, TimingData times, int call) {
        cells.put(ARRIVAL, TripExport.time(trip.getStart() + times.arrivals().get(call)));
        cells.put(
                DEPARTURE, TripExport.time(trip.getStart() + times.departures().get(call)));
    }

    /** The other time of the row where this one is blank. */
    private static int seconds(FeedRow row, String column) {
        return ClockTime.parse(Plans.firstText(row.text(column), row.text(ARRIVAL), row.text(DEPARTURE)))
                .orElse(FeedRow.NO_TIME);
    }

    /** The cells that change where a whole trip moves. */
    static Map<String, String> shifted(FeedRow row, int seconds) {
        Map<String, String> cells = new HashMap<>();
        for (String column : List.of(ARRIVAL, DEPARTURE)) {
            ClockTime.parse(row.text(column)).ifPresent(time -> cells.put(column, TripExport.time(time + seconds)));
        }
        return cells;
    }
}

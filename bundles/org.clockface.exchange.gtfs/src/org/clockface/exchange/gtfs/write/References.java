package org.clockface.exchange.gtfs.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.clockface.exchange.gtfs.read.FeedRow;
import org.clockface.model.io.InputException;

/** Knows what has left a feed, and which rows refer to that. */
final class References {
    /** The column that defines each kind of id, by the other columns that refer to it. */
    private static final Map<String, String> TARGETS = Map.ofEntries(
            Map.entry("from_stop_id", "stop_id"),
            Map.entry("to_stop_id", "stop_id"),
            Map.entry("from_route_id", "route_id"),
            Map.entry("to_route_id", "route_id"),
            Map.entry("from_trip_id", "trip_id"),
            Map.entry("to_trip_id", "trip_id"),
            Map.entry("prior_notice_service_id", "service_id"),
            Map.entry("origin_id", "zone_id"),
            Map.entry("destination_id", "zone_id"),
            Map.entry("contains_id", "zone_id"),
            Map.entry("from_network_id", "network_id"),
            Map.entry("to_network_id", "network_id"),
            Map.entry("from_leg_group_id", "leg_group_id"),
            Map.entry("to_leg_group_id", "leg_group_id"),
            Map.entry("from_timeframe_group_id", "timeframe_group_id"),
            Map.entry("to_timeframe_group_id", "timeframe_group_id"));

    /** The ids that translations.txt means, by its table_name. */
    private static final Map<String, String> TRANSLATED = Map.of(
            "agency",
            "agency_id",
            "stops",
            "stop_id",
            "routes",
            "route_id",
            "trips",
            "trip_id",
            "stop_times",
            "trip_id",
            "pathways",
            "pathway_id",
            "attributions",
            "attribution_id");

    private final Map<String, Set<String>> gone = new HashMap<>();

    /** The ids of that column that have gone. It may be added to. */
    Set<String> gone(String column) {
        return gone.computeIfAbsent(column, key -> new HashSet<>());
    }

    boolean isBroken(FeedRow row) {
        for (String column : row.columns().keySet()) {
            String target = "record_id".equals(column)
                    ? TRANSLATED.get(row.text("table_name"))
                    : TARGETS.getOrDefault(column, column);
            if (gone.containsKey(target)
                    && !row.text(column).isEmpty()
                    && gone.get(target).contains(row.text(column))) {
                return true;
            }
        }
        return false;
    }

    /** Notes the ids of a column that only broken rows of the table have. */
    void follow(SourceTables tables, String table, String column) throws IOException, InputException {
        Set<String> lost = new HashSet<>();
        Set<String> kept = new HashSet<>();
        tables.read(table, row -> (isBroken(row) ? lost : kept).add(row.text(column)));
        lost.removeAll(kept);
        gone(column).addAll(lost);
    }
}

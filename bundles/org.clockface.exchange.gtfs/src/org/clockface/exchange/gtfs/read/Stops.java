package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.exchange.inference.NamesakeStations;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.values.GeoPosition;

/** Turns stops.txt into stations and platforms. */
final class Stops {

    private record Stop(
            String id,
            String name,
            GeoPosition position,
            String type,
            String parent,
            String platformCode,
            String where) {
        boolean isPlatform() {
            return type.isEmpty() || type.equals("0");
        }
    }

    private final PlanBuilder builder;
    private final Findings findings;
    private final Map<String, Stop> stops = new LinkedHashMap<>();
    private final Map<String, Station> parents = new HashMap<>();
    private final NamesakeStations namesakes;
    private final Map<String, Platform> platforms = new HashMap<>();

    Stops(Feed feed, PlanBuilder builder) throws IOException, InputException {
        this.builder = builder;
        findings = feed.findings();
        namesakes = new NamesakeStations(builder, findings);
        feed.read("stops.txt", List.of("stop_id"), this::read);
        InputException.require(!stops.isEmpty(), Messages.StopsTxtHasNoStops);
        for (Stop stop : stops.values()) {
            if (stop.isPlatform()) {
                addPlatform(stationOf(stop), stop);
            }
        }
        builder.plan().getStations().stream()
                .filter(station -> station.getPosition() == null)
                .forEach(station -> station.setPosition(Plans.centre(station.getPlatforms())));
    }

    /** The platform that a stop time means; null for an id that is unknown or no stop. */
    Platform platform(String id) {
        Platform platform = platforms.get(id);
        Stop stop = platform == null ? stops.get(id) : null;
        if (stop != null && stop.type().equals("1")) {
            findings.add(Findings.Kind.REPAIRED, Messages.StationsThatTripsCall, id);
            return addPlatform(parent(stop), stop);
        }
        return platform;
    }

    private void read(FeedRow row) {
        String id = row.text("stop_id");
        GeoPosition position = null;
        String fault = row.where();
        try {
            position = row.position("stop_lat", "stop_lon");
        } catch (InputException e) {
            fault = e.getMessage();
        }
        Stop stop = new Stop(
                id,
                Plans.firstText(row.text("stop_name"), id),
                position,
                row.text("location_type"),
                row.text("parent_station"),
                row.text("platform_code"),
                position == null ? fault : "");
        if (id.isEmpty() || stops.putIfAbsent(id, stop) != null) {
            findings.add(Findings.Kind.SKIPPED, Messages.StopsWithEmptyOrRepeated, id + " (" + row.where() + ")");
        }
    }

    private Platform addPlatform(Station station, Stop stop) {
        String name = stop.platformCode().isEmpty() ? stop.name() : stop.name() + " " + stop.platformCode();
        Platform platform =
                builder.platform(station, name, stop.position() != null ? stop.position() : station.getPosition());
        platform.setCode(PlanBuilder.text(stop.id()));
        platforms.put(stop.id(), platform);
        if (stop.position() == null && stop.isPlatform()) {
            findings.add(
                    Findings.Kind.SUSPECT,
                    Messages.StopsWithNoUsablePosition,
                    stop.name() + " (" + stop.where() + ")",
                    platform);
        }
        return platform;
    }

    private Station stationOf(Stop stop) {
        if (stops.containsKey(stop.parent())) {
            return parent(stops.get(stop.parent()));
        }
        if (!stop.parent().isEmpty()) {
            findings.add(Findings.Kind.REPAIRED, Messages.StopsWithUnknownParentStation, stop.id());
        }
        return namesakes.of(stop.name(), stop.position());
    }

    private Station parent(Stop stop) {
        return parents.computeIfAbsent(stop.id(), id -> {
            Station station = builder.station(stop.name(), stop.position());
            station.setCode(PlanBuilder.text(id));
            return station;
        });
    }
}

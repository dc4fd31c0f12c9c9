package org.clockface.exchange.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Names;

/** Gives stops that have no station one for those of the same name that lie together. */
public final class NamesakeStations {
    private static final double SAME_STATION_METRES = 400;

    private final PlanBuilder builder;
    private final Findings findings;
    private final Map<String, List<Station>> byName = new HashMap<>();

    public NamesakeStations(PlanBuilder builder, Findings findings) {
        this.builder = builder;
        this.findings = findings;
    }

    /** The position may be null. Add the stop's platform to the station before asking again. */
    public Station of(String name, GeoPosition position) {
        List<Station> namesakes = byName.computeIfAbsent(Names.key(name), key -> new ArrayList<>());
        return namesakes.stream()
                .filter(station -> isNear(station, position))
                .findFirst()
                .orElseGet(() -> {
                    Station station = builder.station(name, null);
                    station.setInferred(true);
                    namesakes.add(station);
                    findings.add(Findings.Kind.INFERRED, Messages.StationsFromStopsOfOne, "", station);
                    return station;
                });
    }

    private static boolean isNear(Station station, GeoPosition position) {
        return position == null
                || station.getPlatforms().stream()
                        .map(Platform::getPosition)
                        .anyMatch(other -> other == null || other.metresTo(position) <= SAME_STATION_METRES);
    }
}

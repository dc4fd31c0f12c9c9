package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;

/** The network as resources. Each point is one, and so is each direction of a single track. */
final class Infrastructure {
    static final int NONE = -1;

    /** For links of unknown length: a usual speed between stops, 18 km/h, and a least length. */
    private static final double USUAL_METRES_PER_SECOND = 5;

    private static final double LEAST_ESTIMATED_METRES = 50;

    /** Where a link would need more than 400 km/h, even with a minute added for rounding, a stop is misplaced. */
    private static final double IMPOSSIBLE_METRES_PER_SECOND = 111;

    private final OperatingDay day;
    private final double[] lengths;
    private final double[] longestVehicles;
    private final int[] opposites;
    /** By point, on the first route that uses it: the station at or before it, and for a platform the next one. */
    private final Map<Integer, StationData> stationsBefore = new HashMap<>();

    private final Map<Integer, StationData> stationsAfter = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Infrastructure(OperatingDay day) throws InputException {
        this.day = day;
        lengths = day.links().stream().mapToDouble(LinkData::length).toArray();
        long unknown = Arrays.stream(lengths).filter(length -> !(length > 0)).count();
        InputException.require(
                unknown < lengths.length,
                "No link has a length, so nothing can be driven. A simulation needs the positions of the stations, as a GTFS feed gives them.");
        if (unknown > 0) {
            warnings.add(
                    "Estimated: lengths of links that have none, from their run time at 18 km/h (" + unknown + ")");
        }
        day.variants().forEach(this::learnStations);
        forgetImpossibleLengths();
        longestVehicles = new double[day.points().size()];
        Set<List<Object>> seen = new HashSet<>();
        day.trips().stream()
                .filter(trip -> seen.add(List.of(trip.variant(), trip.vehicle())))
                .forEach(this::learnFrom);
        opposites = new int[size()];
        Arrays.fill(opposites, NONE);
        Map<String, LinkData> links = day.links().stream().collect(Collectors.toMap(LinkData::id, link -> link));
        for (LinkData link : day.links()) {
            LinkData opposite = links.get(link.singleTrackWith());
            if (opposite != null) {
                opposites[resource(link)] = resource(opposite);
                opposites[resource(opposite)] = resource(link);
            }
        }
    }

    private void learnStations(VariantData variant) {
        for (int call = 0; call < variant.lastCall(); call++) {
            stationsAfter.putIfAbsent(variant.calls().get(call).index(), variant.station(call + 1));
            for (LinkData link : variant.linksAfter(call)) {
                stationsBefore.putIfAbsent(link.from().index(), variant.station(call));
            }
        }
    }

    private void forgetImpossibleLengths() {
        int[] mostSeconds = new int[lengths.length];
        Set<List<Object>> seen = new HashSet<>();
        day.trips().stream()
                .filter(trip -> seen.add(List.of(trip.variant(), trip.timing())))
                .forEach(trip -> {
                    for (int call = 0; call < trip.variant().lastCall(); call++) {
                        for (LinkData link : trip.variant().linksAfter(call)) {
                            mostSeconds[link.index()] = Math.max(
                                    mostSeconds[link.index()],
                                    60 + trip.timing().runSecondsTo(call + 1));
                        }
                    }
                });
        List<LinkData> impossible = day.links().stream()
                .filter(link -> mostSeconds[link.index()] > 0
                        && link.length() > IMPOSSIBLE_METRES_PER_SECOND * mostSeconds[link.index()])
                .toList();
        impossible.forEach(link -> lengths[link.index()] = 0);
        if (!impossible.isEmpty()) {
            warnings.add("Estimated: lengths of links that would need over 400 km/h, from their run time at 18 km/h ("
                    + impossible.size() + "). Check the positions of "
                    + impossible.get(0).from().name() + " and "
                    + impossible.get(0).to().name() + " first.");
        }
    }

    private void learnFrom(TripData trip) {
        for (int call = 0; call < trip.variant().lastCall(); call++) {
            List<LinkData> links = trip.variant().linksAfter(call);
            for (LinkData link : links) {
                for (PointData end : List.of(link.from(), link.to())) {
                    longestVehicles[end.index()] = Math.max(
                            longestVehicles[end.index()], trip.vehicle().length());
                }
                if (!(lengths[link.index()] > 0)) {
                    lengths[link.index()] = Math.max(
                            LEAST_ESTIMATED_METRES,
                            USUAL_METRES_PER_SECOND * trip.timing().runSecondsTo(call + 1) / links.size());
                }
            }
        }
    }

    int size() {
        return day.points().size() + day.links().size();
    }

    int resource(LinkData link) {
        return day.points().size() + link.index();
    }

    /** The other direction of a single track; {@link #NONE} for any other resource. */
    int opposite(int resource) {
        return opposites[resource];
    }

    int capacity(int point) {
        return Math.max(1, day.points().get(point).capacity());
    }

    double length(LinkData link) {
        return lengths[link.index()];
    }

    /** All vehicles wait at the same place for a point, so that none can take it past the one ahead. */
    double longestVehicle(PointData point) {
        return longestVehicles[point.index()];
    }

    /** A platform's station; for a switch or a track, the one before it on the first route that uses it. */
    StationData station(int resource) {
        PointData point = resource < day.points().size()
                ? day.points().get(resource)
                : link(resource).from();
        return point.station() != null
                ? point.station()
                : stationsBefore.getOrDefault(point.index(), day.stations().get(0));
    }

    String id(int resource) {
        return resource < day.points().size()
                ? day.points().get(resource).id()
                : link(resource).id();
    }

    String name(int resource) {
        if (resource >= day.points().size()) {
            return "Single track from " + link(resource).from().name() + " to "
                    + link(resource).to().name();
        }
        PointData point = day.points().get(resource);
        return point.station() == null ? point.name() : "Platform " + platformName(point);
    }

    /** Says which of a station's platforms it is, by where its vehicles go. */
    String platformName(PointData platform) {
        StationData next = stationsAfter.get(platform.index());
        return platform.station().name() + (next == null ? ", arrivals" : ", to " + next.name());
    }

    private LinkData link(int resource) {
        return day.links().get(resource - day.points().size());
    }

    List<String> warnings() {
        return warnings;
    }
}

package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.simulation.SimulationSettings;

/** All that the runs of one simulation share. It does not change. */
public final class Scenario {
    private record RouteKey(VariantData variant, VehicleData vehicle, Map<Integer, Double> slowLinks) {}

    private final OperatingDay day;
    private final SimulationSettings settings;
    private final Infrastructure network;
    private final List<Duty> duties = new ArrayList<>();
    private final List<String> warnings;
    private int departures;

    public Scenario(OperatingDay day, SimulationSettings settings) throws InputException {
        this.day = day;
        this.settings = settings;
        network = new Infrastructure(day);
        warnings = new ArrayList<>(network.warnings());
        Incidents incidents = new Incidents(day, settings.incidents());
        settings.dwells().stream()
                .filter(rule -> day.trips().stream().noneMatch(trip -> IntStream.rangeClosed(
                                0, trip.variant().lastCall())
                        .anyMatch(call -> rule.fits(trip.variant(), call, trip.vehicle()))))
                .forEach(rule -> warnings.add("Not used, since no trip fits: " + rule.describe()));
        int[] next = chainBlocks();
        BitSet followers = new BitSet();
        Arrays.stream(next).filter(index -> index != Infrastructure.NONE).forEach(followers::set);
        Map<RouteKey, Route> routes = new HashMap<>();
        for (TripData trip : day.trips()) {
            VehicleData vehicle = settings.driving().apply(trip.vehicle());
            if (!(vehicle.length() > 0
                    && vehicle.maxSpeed() > 0
                    && vehicle.acceleration() > 0
                    && vehicle.braking() > 0)) {
                throw new InputException("Vehicle type \"" + vehicle.name()
                        + "\" needs a length, top speed, acceleration and braking above 0.");
            }
            Route route = routes.computeIfAbsent(
                    new RouteKey(trip.variant(), vehicle, incidents.slowLinks(trip)),
                    key -> new Route(network, key.variant(), vehicle, settings, key.slowLinks()));
            int index = duties.size();
            double layover = next[index] == Infrastructure.NONE
                    ? 0
                    : day.trips().get(next[index]).start() - trip.end();
            duties.add(new Duty(
                    index,
                    trip,
                    route,
                    departures,
                    next[index],
                    Math.min(settings.turnaround(), layover),
                    !followers.get(index),
                    incidents.standstills(trip)));
            departures += trip.variant().lastCall();
        }
    }

    private int[] chainBlocks() {
        List<TripData> trips = day.trips();
        int[] next = new int[trips.size()];
        Arrays.fill(next, Infrastructure.NONE);
        Map<String, Integer> latest = new HashMap<>();
        List<TripData> overlapping = new ArrayList<>();
        for (int i = 0; i < trips.size(); i++) {
            Integer before = trips.get(i).block().isEmpty()
                    ? null
                    : latest.put(trips.get(i).block(), i);
            if (before != null && trips.get(before).end() > trips.get(i).start()) {
                overlapping.add(trips.get(i));
            } else if (before != null) {
                next[before] = i;
            }
        }
        if (!overlapping.isEmpty()) {
            warnings.add("Given a vehicle of their own: trips that start before their block's last trip ends ("
                    + overlapping.size() + "), the first on "
                    + overlapping.get(0).describe());
        }
        return next;
    }

    OperatingDay day() {
        return day;
    }

    public SimulationSettings settings() {
        return settings;
    }

    Infrastructure network() {
        return network;
    }

    /** In order of their start. */
    public List<Duty> duties() {
        return duties;
    }

    int departures() {
        return departures;
    }

    List<String> warnings() {
        return warnings;
    }
}

package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockface.model.days.Blocks;
import org.clockface.model.days.DayFaults;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.simulation.DrivingModel;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.internal.Messages;
import org.clockface.simulation.street.Street;

/** All that the runs of one simulation share. It does not change. */
public final class Scenario {
    private record RouteKey(VariantData variant, VehicleData vehicle, Map<Integer, Double> slowLinks) {}

    /** In street running, an inferred block is not believed across a shorter layover: no operator could keep it all day. */
    private static final int LEAST_INFERRED_LAYOVER = 180;

    private final OperatingDay day;
    private final SimulationSettings settings;
    private final Infrastructure network;
    private final List<SimulatedTrip> trips = new ArrayList<>();
    private final List<String> warnings;
    private final Street street;
    private final Headways headways;
    private int departures;

    private final BitSet measured = new BitSet();

    /** Measures the departures that are planned in the settings' window. */
    public Scenario(OperatingDay day, SimulationSettings settings) throws InputException {
        this(day, settings, null);
    }

    /** Measures all departures of some trips; with null, those in the settings' window. */
    public Scenario(OperatingDay day, SimulationSettings asked, Predicate<TripData> measuredTrips)
            throws InputException {
        this.day = day;
        settings = measuredTrips == null ? withWindowOnTheDay(day, asked) : asked;
        network = new Infrastructure(day);
        DrivingModel model = settings.modelInForce();
        InputException.require(
                model != DrivingModel.CALIBRATED || settings.calibration() != null, Messages.PlanHasNoCalibrationFit);
        street = model == DrivingModel.PAPER
                ? null
                : new Street(day, model == DrivingModel.CALIBRATED ? settings.calibration() : null);
        if (street != null) {
            network.widenInferredPlatforms();
        }
        warnings = new ArrayList<>(network.warnings());
        warnings.addAll(DayFaults.of(day));
        warnings.addAll(ModelWarnings.of(day, settings));
        Incidents incidents = new Incidents(day, settings.incidents());
        settings.dwells().stream()
                .filter(rule -> day.trips().stream().noneMatch(trip -> IntStream.rangeClosed(
                                0, trip.variant().lastCall())
                        .anyMatch(call -> rule.fits(trip.variant(), call, trip.vehicle()))))
                .forEach(rule -> warnings.add(Texts.format(Messages.NotUsedSinceNoTrip, rule.describe())));
        int[] next = chainBlocks();
        BitSet followers = new BitSet();
        Arrays.stream(next).filter(index -> index != Infrastructure.NONE).forEach(followers::set);
        for (VehicleData type :
                day.trips().stream().map(TripData::vehicle).distinct().toList()) {
            VehicleData vehicle = settings.driving().apply(type);
            Texts.require(
                    vehicle.length() > 0
                            && vehicle.maxSpeed() > 0
                            && vehicle.acceleration() > 0
                            && vehicle.braking() > 0,
                    Messages.VehicleTypeNeedsLengthTop,
                    vehicle.name());
        }
        addTrips(next, followers, incidents, measuredTrips);
        headways = new Headways(trips, departures);
    }

    private void addTrips(int[] next, BitSet followers, Incidents incidents, Predicate<TripData> measuredTrips) {
        Map<List<Object>, Street.Course> courses = new HashMap<>();
        TimetableSpeeds speeds = new TimetableSpeeds(day, network, settings);
        Map<RouteKey, Route> routes = new HashMap<>();
        for (TripData trip : day.trips()) {
            VehicleData vehicle = settings.driving().apply(trip.vehicle());
            Route route = routes.computeIfAbsent(
                    new RouteKey(trip.variant(), vehicle, incidents.slowLinks(trip)),
                    key -> new Route(
                            network,
                            key.variant(),
                            vehicle,
                            settings,
                            speeds.of(key.variant(), vehicle),
                            key.slowLinks()));
            int index = trips.size();
            double layover = next[index] == Infrastructure.NONE
                    ? 0
                    : day.trips().get(next[index]).start() - trip.end();
            trips.add(new SimulatedTrip(
                    index,
                    trip,
                    route,
                    departures,
                    next[index],
                    // In street running, a late driver gives up half of the planned pause.
                    Math.min(settings.turnaround(), street == null ? layover : layover / 2),
                    !followers.get(index),
                    incidents.standstills(trip),
                    street == null
                            ? null
                            : courses.computeIfAbsent(
                                    List.of(route, trip.timing()), key -> street.course(trip, route.briskSeconds))));
            for (int call = 0; call < trip.variant().lastCall(); call++) {
                measured.set(
                        departures++,
                        measuredTrips != null
                                ? measuredTrips.test(trip)
                                : settings.window() == null || settings.window().contains(trip.departure(call)));
            }
        }
    }

    /** A night's 1:00 may be written as 25:00, or the other way round. */
    private static SimulationSettings withWindowOnTheDay(OperatingDay day, SimulationSettings settings) {
        TimeWindow asked = settings.window();
        if (asked == null || asked.to() == TimeWindow.OPEN_END) {
            return settings;
        }
        return IntStream.of(0, ClockTime.DAY, -ClockTime.DAY)
                .filter(shift -> asked.from() + shift >= 0)
                .mapToObj(shift -> new TimeWindow(asked.from() + shift, asked.to() + shift))
                .filter(window -> day.trips().stream()
                        .anyMatch(trip -> IntStream.range(0, trip.variant().lastCall())
                                .map(trip::departure)
                                .anyMatch(window::contains)))
                .findFirst()
                .map(settings::withWindow)
                .orElse(settings);
    }

    private int[] chainBlocks() {
        Map<TripData, Integer> places = new IdentityHashMap<>();
        day.trips().forEach(trip -> places.put(trip, places.size()));
        int[] next = new int[day.trips().size()];
        Arrays.fill(next, Infrastructure.NONE);
        for (List<TripData> vehicle : Blocks.vehicles(day)) {
            IntStream.range(1, vehicle.size())
                    .filter(i -> street == null
                            || !day.inferredBlocks().contains(vehicle.get(i).block())
                            || vehicle.get(i).start() - vehicle.get(i - 1).end() >= LEAST_INFERRED_LAYOVER)
                    .forEach(i -> next[places.get(vehicle.get(i - 1))] = places.get(vehicle.get(i)));
        }
        return next;
    }

    /** Whether the departure from that call counts in the figures. */
    boolean measures(SimulatedTrip simulated, int call) {
        return measured.get(simulated.firstDeparture() + call);
    }

    /** The highest top speed that the timetable has asked for, in km/h; 0 where the usual ones do. */
    double raisedSpeed() {
        return street != null
                ? 0
                : trips.stream()
                        .map(SimulatedTrip::route)
                        .distinct()
                        .filter(route -> route.topSpeed() > route.vehicle.maxSpeed())
                        .mapToDouble(Route::topSpeed)
                        .max()
                        .orElse(0);
    }

    public OperatingDay day() {
        return day;
    }

    public SimulationSettings settings() {
        return settings;
    }

    Infrastructure network() {
        return network;
    }

    /** In order of their start. */
    public List<SimulatedTrip> trips() {
        return trips;
    }

    int departures() {
        return departures;
    }

    List<String> warnings() {
        return warnings;
    }

    /** In metres, estimated where the link has no length. */
    public double length(LinkData link) {
        return network.length(link);
    }

    /** A platform's station, or the one before a switch. */
    public StationData station(PointData point) {
        return network.station(point.index());
    }

    /** Null in the papers' model. */
    Street street() {
        return street;
    }

    Headways headways() {
        return headways;
    }

    /** Of the runs from stop to stop, the share whose times are fitted to measurements. */
    double fittedShare() {
        return street == null
                ? 0
                : (double) trips.stream()
                                .flatMap(trip -> trip.course().legs().stream())
                                .filter(leg -> leg.fit() != null)
                                .count()
                        / departures;
    }
}

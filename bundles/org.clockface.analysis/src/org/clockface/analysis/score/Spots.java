package org.clockface.analysis.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.Element;
import org.clockface.model.Plan;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;

/** Finds the platforms, switches and single tracks that a day's trips share. */
public final class Spots {

    /** A stop's track from or to a neighbouring station. */
    private record Track(int point, boolean leaves, String neighbour) {}

    /** A variant's use of a spot, between two shares of the way along its calls: 2.5 is halfway from call 2 to 3. */
    private record Use(Object spot, double from, double to, Spot.Way way) {}

    private final OperatingDay day;
    private final int clashGap;
    private final Set<String> switches;
    private final Map<String, LinkData> links;
    private final Map<Integer, Set<String>> linksInto = new HashMap<>();
    private final Map<Object, Object> joined = new HashMap<>();
    private final Map<Object, Spot> spots = new LinkedHashMap<>();

    private Spots(OperatingDay day, int clashGap, Set<String> switches) {
        this.day = day;
        this.clashGap = clashGap;
        this.switches = switches;
        links = day.links().stream().collect(Collectors.toMap(LinkData::id, link -> link));
        day.links().forEach(link -> linksInto
                .computeIfAbsent(link.to().index(), key -> new HashSet<>())
                .add(link.id()));
    }

    /** The ids of the switches that someone has stated. Where an inferred one lies is a guess, so it does not count. */
    public static Set<String> statedSwitches(Plan plan) {
        return plan.getSwitches().stream()
                .filter(each -> !each.isInferred())
                .map(Element::getId)
                .collect(Collectors.toSet());
    }

    public static List<Spot> of(OperatingDay day, int clashGap, Set<String> switches) {
        return new Spots(day, clashGap, switches).find();
    }

    private List<Spot> find() {
        day.trips().stream().map(TripData::variant).distinct().forEach(this::join);
        Map<VariantData, List<Use>> uses = new HashMap<>();
        for (int index = 0; index < day.trips().size(); index++) {
            TripData trip = day.trips().get(index);
            for (Use use : uses.computeIfAbsent(trip.variant(), this::uses)) {
                Spot spot = spots.get(use.spot());
                // A vehicle needs a switch for half as long as a platform.
                int margin = spot.kind() == Spot.Kind.SWITCH ? Math.max(1, clashGap / 4) : 0;
                spot.visits()
                        .add(new Spot.Visit(
                                index,
                                (int) use.from(),
                                time(trip, use.from(), false) - margin,
                                time(trip, use.to(), spot.kind() == Spot.Kind.SINGLE_TRACK) + margin,
                                use.way()));
            }
        }
        spots.values().forEach(spot -> spot.visits().sort(Comparator.comparingInt(Spot.Visit::time)));
        return List.copyOf(spots.values());
    }

    private static int time(TripData trip, double place, boolean arrives) {
        int call = (int) place;
        if (place == call) {
            return arrives ? trip.arrival(call) : trip.departure(call);
        }
        return trip.departure(call)
                + (int) Math.round((place - call) * trip.timing().runSecondsTo(call + 1));
    }

    /** A feed's stop may stand for several platforms. Departures share one where they come from or go to one station. */
    private void join(VariantData variant) {
        for (int call = 1; call < variant.lastCall(); call++) {
            String before = variant.station(call - 1).name();
            if (!before.equals(variant.station(call + 1).name())) {
                join(new Track(variant.calls().get(call).index(), false, before), leaving(variant, call));
            }
        }
        List<LinkData> route = variant.links();
        for (int i = 0; i < route.size(); i++) {
            if (opposite(route.get(i)) != null) {
                join(route.get(i).id(), route.get(i).singleTrackWith());
            }
            if (i > 0 && continuesSingle(route.get(i - 1), route.get(i))) {
                join(route.get(i - 1).id(), route.get(i).id());
            }
        }
    }

    private static Track leaving(VariantData variant, int call) {
        return new Track(
                variant.calls().get(call).index(),
                true,
                variant.station(call + 1).name());
    }

    private LinkData opposite(LinkData link) {
        return links.get(link.singleTrackWith());
    }

    /** Vehicles can pass each other where each direction has its own point, or a platform holds two. */
    private boolean continuesSingle(LinkData before, LinkData after) {
        return opposite(before) != null
                && opposite(after) != null
                && after.from().capacity() <= 1
                && opposite(after).to().equals(after.from());
    }

    private void join(Object one, Object other) {
        joined.put(root(one), root(other));
    }

    private Object root(Object key) {
        Object root = key;
        while (!joined.getOrDefault(root, root).equals(root)) {
            root = joined.get(root);
        }
        return root;
    }

    private List<Use> uses(VariantData variant) {
        List<Use> uses = new ArrayList<>();
        double[] places = linkStarts(variant);
        for (int call = 0; call < variant.lastCall(); call++) {
            Object key = root(leaving(variant, call));
            String name = variant.station(call).name() + ", to "
                    + variant.station(call + 1).name();
            add(
                    key,
                    Spot.Kind.PLATFORM,
                    name,
                    variant.station(call),
                    variant.calls().get(call).capacity());
            uses.add(new Use(key, call, call, null));
        }
        List<LinkData> route = variant.links();
        for (int i = 0; i < route.size(); i++) {
            LinkData link = route.get(i);
            StationData station = variant.station((int) places[i]);
            if (switches.contains(link.to().id()) && places[i + 1] < variant.lastCall()) {
                Set<String> others = new HashSet<>(linksInto.get(link.to().index()));
                others.remove(link.id());
                add(link.to(), Spot.Kind.SWITCH, "Switch " + link.to().name(), station, 1);
                uses.add(new Use(link.to(), places[i + 1], places[i + 1], new Spot.Way(Set.of(link.id()), others)));
            }
            if (opposite(link) != null && (i == 0 || !continuesSingle(route.get(i - 1), link))) {
                uses.add(singleTrack(variant, i, places));
            }
        }
        return uses;
    }

    private Use singleTrack(VariantData variant, int first, double[] places) {
        List<LinkData> route = variant.links();
        int end = first + 1;
        while (end < route.size() && continuesSingle(route.get(end - 1), route.get(end))) {
            end++;
        }
        Object key = root(route.get(first).id());
        StationData station = variant.station((int) places[first]);
        String name = "Single track from " + station.name() + " to "
                + variant.station((int) Math.ceil(places[end])).name();
        add(key, Spot.Kind.SINGLE_TRACK, name, station, 1);
        List<LinkData> section = route.subList(first, end);
        return new Use(
                key,
                places[first],
                places[end],
                new Spot.Way(
                        section.stream().map(LinkData::id).collect(Collectors.toSet()),
                        section.stream().map(LinkData::singleTrackWith).collect(Collectors.toSet())));
    }

    /** Where each link starts, and the last one ends, in shares of the way along the calls. */
    private static double[] linkStarts(VariantData variant) {
        double[] places = new double[variant.links().size() + 1];
        for (int call = 0; call < variant.lastCall(); call++) {
            List<LinkData> hop = variant.linksAfter(call);
            double whole =
                    hop.stream().mapToDouble(link -> Math.max(1, link.length())).sum();
            double metres = 0;
            for (int i = 0; i < hop.size(); i++) {
                places[variant.linksBeforeCall().get(call) + i] = call + metres / whole;
                metres += Math.max(1, hop.get(i).length());
            }
        }
        Arrays.fill(places, variant.linksBeforeCall().last(), places.length, variant.lastCall());
        return places;
    }

    private void add(Object key, Spot.Kind kind, String name, StationData station, int capacity) {
        spots.computeIfAbsent(key, any -> new Spot(kind, name, station, capacity, clashGap, new ArrayList<>()));
    }
}

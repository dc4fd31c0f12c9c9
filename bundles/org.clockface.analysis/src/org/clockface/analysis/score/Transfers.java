package org.clockface.analysis.score;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.ConnectionData;
import org.clockface.model.snapshot.LineData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.ClockTime;

/** Finds a day's changes between lines: those that the plan states, and those that look planned. */
public final class Transfers {
    private static final int LONGEST_PLANNED_WAIT = 180;
    private static final int RARE_HEADWAY = 15 * 60;
    private static final int STANDING_SECONDS = 60;
    private static final int RECURRING = 3;

    /** A change that looks planned keeps this much of its time for the walk, as far as it has that today. */
    private static final int WALK_SECONDS = 120;

    /** A trip that arrives at a call, or leaves it. */
    private record Event(TripData trip, int call, int time) {}

    /** A line at a station, on its way from or to a neighbouring one. */
    private record Flow(LineData line, StationData neighbour) {}

    private final Map<StationData, Map<Flow, List<Event>>> arrivals = new LinkedHashMap<>();
    private final Map<StationData, Map<Flow, List<Event>>> departures = new LinkedHashMap<>();

    /** Finds changes at the given stations only. */
    public Transfers(Collection<TripData> trips, Predicate<StationData> stations) {
        Map<VariantData, List<TripData>> byVariant = trips.stream()
                .collect(Collectors.groupingBy(TripData::variant, LinkedHashMap::new, Collectors.toList()));
        byVariant.forEach(
                (variant, own) -> IntStream.range(0, variant.lastCall()).forEach(call -> {
                    StationData from = variant.station(call);
                    StationData to = variant.station(call + 1);
                    if (stations.test(from)) {
                        List<Event> events = events(departures, from, new Flow(variant.line(), to));
                        own.forEach(trip -> events.add(new Event(trip, call, trip.departure(call))));
                    }
                    if (stations.test(to)) {
                        List<Event> events = events(arrivals, to, new Flow(variant.line(), from));
                        own.forEach(trip -> events.add(new Event(trip, call + 1, trip.arrival(call + 1))));
                    }
                }));
        Stream.of(arrivals, departures)
                .flatMap(all -> all.values().stream())
                .flatMap(flows -> flows.values().stream())
                .forEach(events -> events.sort(Comparator.comparingInt(Event::time)));
    }

    /** Both kinds. A change that is stated is not listed again. */
    public static List<Transfer> of(OperatingDay day) {
        Transfers finder = new Transfers(day.trips(), station -> true);
        Set<List<Object>> seen = new HashSet<>();
        return Stream.concat(finder.stated(day.connections()).stream(), finder.lookingPlanned().stream())
                .filter(each -> seen.add(List.of(
                        each.feeder().id(), each.feederCall(), each.onward().id(), each.onwardCall())))
                .toList();
    }

    private static List<Event> events(Map<StationData, Map<Flow, List<Event>>> all, StationData station, Flow flow) {
        return all.computeIfAbsent(station, key -> new LinkedHashMap<>())
                .computeIfAbsent(flow, key -> new ArrayList<>());
    }

    /** Each arrival of a connection's feeder, with the first onward trip that can be reached, if it leaves in time. */
    public List<Transfer> stated(List<ConnectionData> connections) {
        List<Transfer> found = new ArrayList<>();
        for (ConnectionData connection : connections) {
            int most = connection.mostSeconds() == 0 ? ClockTime.DAY : connection.mostSeconds();
            List<Event> leaving = at(departures, connection.onward());
            for (Event arrival : at(arrivals, connection.feeder())) {
                int next = firstFrom(leaving, arrival.time() + connection.leastSeconds());
                if (arrival.time() >= connection.start()
                        && arrival.time() <= connection.end()
                        && next < leaving.size()
                        && leaving.get(next).time() - arrival.time() <= most) {
                    Event onward = leaving.get(next);
                    found.add(new Transfer(
                            arrival.trip(),
                            arrival.call(),
                            onward.trip(),
                            onward.call(),
                            connection.leastSeconds(),
                            most,
                            true));
                }
            }
        }
        return found;
    }

    private static List<Event> at(Map<StationData, Map<Flow, List<Event>>> all, ConnectionData.Call call) {
        return all.getOrDefault(call.station(), Map.of()).entrySet().stream()
                .filter(flow -> flow.getKey().line().equals(call.line()))
                .flatMap(flow -> flow.getValue().stream())
                .filter(event -> call.direction() == 0 || event.trip().variant().direction() == call.direction())
                .sorted(Comparator.comparingInt(Event::time))
                .toList();
    }

    /** Recurring changes with a short wait into a rare line, where a line ends or a vehicle stands. */
    public List<Transfer> lookingPlanned() {
        List<Transfer> found = new ArrayList<>();
        departures.forEach((station, flows) -> flows.forEach((onward, leaving) -> {
            List<Event> rare = IntStream.range(0, leaving.size())
                    .filter(i -> isRare(leaving, i))
                    .mapToObj(leaving::get)
                    .toList();
            arrivals.getOrDefault(station, Map.of()).forEach((feeder, arriving) -> {
                if (!feeder.line().label().equals(onward.line().label())
                        && !feeder.neighbour().equals(onward.neighbour())) {
                    found.addAll(recurring(arriving, rare));
                }
            });
        }));
        return found;
    }

    private static boolean isRare(List<Event> leaving, int i) {
        return (i == 0 || leaving.get(i).time() - leaving.get(i - 1).time() >= RARE_HEADWAY)
                && (i + 1 == leaving.size()
                        || leaving.get(i + 1).time() - leaving.get(i).time() >= RARE_HEADWAY);
    }

    /** The changes that several departures in a row offer with the same wait. Others come about by chance. */
    private static List<Transfer> recurring(List<Event> arriving, List<Event> leaving) {
        List<Transfer> found = new ArrayList<>();
        List<Transfer> row = new ArrayList<>();
        for (Event onward : leaving) {
            Optional<Transfer> change = change(arriving, onward);
            if (change.isEmpty()
                    || !row.isEmpty() && row.get(0).seconds() != change.get().seconds()) {
                found.addAll(row.size() >= RECURRING ? row : List.of());
                row.clear();
            }
            change.ifPresent(row::add);
        }
        found.addAll(row.size() >= RECURRING ? row : List.of());
        return found;
    }

    /** From the earliest arrival within the longest planned wait. */
    private static Optional<Transfer> change(List<Event> arriving, Event onward) {
        int place = firstFrom(arriving, onward.time() - LONGEST_PLANNED_WAIT);
        if (place == arriving.size() || arriving.get(place).time() > onward.time()) {
            return Optional.empty();
        }
        Event feeder = arriving.get(place);
        int least = Math.min(WALK_SECONDS, onward.time() - feeder.time());

        return Optional.of(new Transfer(
                        feeder.trip(), feeder.call(), onward.trip(), onward.call(), least, LONGEST_PLANNED_WAIT, false))
                .filter(any -> endsOrStands(feeder) || endsOrStands(onward));
    }

    private static boolean endsOrStands(Event event) {
        return event.call() == 0
                || event.call() == event.trip().variant().lastCall()
                || event.trip().timing().dwellSeconds(event.call()) >= STANDING_SECONDS;
    }

    /** The place of the first event at or after the time. */
    private static int firstFrom(List<Event> events, int time) {
        return -1 - Collections.binarySearch(events, null, (event, none) -> event.time() < time ? -1 : 1);
    }
}

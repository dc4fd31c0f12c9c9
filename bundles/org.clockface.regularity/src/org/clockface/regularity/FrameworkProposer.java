package org.clockface.regularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.Names;

/** Proposes a framework from a timetable: its recurring stop patterns, with their minutes and intervals. */
public final class FrameworkProposer {
    private static final double[] INTERVALS = {
        120, 60, 45, 40, 30, 25, 24, 20, 18, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7.5, 7, 6, 5, 4, 3, 2
    };
    private static final int MAX_SERVICES_PER_PATTERN = 4;

    /** A pattern with this many trips is a service even where it keeps no interval: that is what is to be measured. */
    private static final int FREQUENT_TRIPS = 20;

    private record StopPattern(String line, String category, List<String> stations) {}

    /** The trips that leave in the slots of one interval and minute. */
    private record Fit(double interval, List<TripData> hits, int slots, int trips) {
        /** Falls with empty slots and with trips that hold no slot. */
        double score() {
            return 2.0 * hits.size() / (slots + trips);
        }

        double minutesSpanned() {
            return slots * interval;
        }

        boolean isEvident(int minHits, double minFilled) {
            return hits.size() >= minHits && hits.size() >= minFilled * slots && hits.size() >= trips / 4.0;
        }
    }

    private FrameworkProposer() {}

    public static List<Service> propose(OperatingDay day) {
        Map<StopPattern, List<TripData>> patterns = new LinkedHashMap<>();
        List<StopPattern> ofVariant = day.variants().stream()
                .map(variant -> new StopPattern(
                        variant.line().name(),
                        variant.line().category(),
                        variant.calls().stream()
                                .map(call -> call.station().name())
                                .toList()))
                .toList();
        day.trips().forEach(trip -> patterns.computeIfAbsent(
                        ofVariant.get(trip.variant().index()), key -> new ArrayList<>())
                .add(trip));
        Map<String, Integer> busiest = new HashMap<>();
        patterns.forEach((pattern, trips) -> busiest.merge(pattern.line(), trips.size(), Math::max));

        List<Service> services = new ArrayList<>();
        patterns.forEach((pattern, trips) -> {
            boolean frequent = trips.size() >= FREQUENT_TRIPS && trips.size() >= busiest.get(pattern.line()) / 4.0;
            fits(trips, frequent).forEach(fit -> services.add(service(pattern, fit)));
        });
        services.sort(Comparator.comparing(Service::line, Names.NATURAL_ORDER)
                .thenComparing(Service::name, Names.NATURAL_ORDER));
        return services;
    }

    private static List<Fit> fits(List<TripData> trips, boolean frequent) {
        List<Fit> fits = new ArrayList<>();
        List<TripData> left = trips;
        while (fits.size() < MAX_SERVICES_PER_PATTERN && left.size() >= 3) {
            Fit best = bestFit(left, Arrays.stream(INTERVALS));
            // Minutes that hold for a few hours only are a flaw of the first service, and no service of their own.
            boolean evident = fits.isEmpty()
                    ? best.isEvident(5, 0.6) || best.isEvident(left.size(), 1)
                    : best.isEvident(8, 0.8)
                            && 2 * best.minutesSpanned() >= fits.get(0).minutesSpanned();
            if (!evident) {
                break;
            }
            fits.add(best);
            Set<String> taken = best.hits().stream().map(TripData::id).collect(Collectors.toSet());
            left = left.stream().filter(trip -> !taken.contains(trip.id())).toList();
        }
        if (fits.isEmpty() && frequent) {
            double headway = IntStream.range(1, trips.size())
                    .map(i -> minute(trips.get(i)) - minute(trips.get(i - 1)))
                    .sorted()
                    .skip(trips.size() / 2)
                    .findFirst()
                    .orElseThrow();
            fits.add(bestFit(
                    trips,
                    Arrays.stream(INTERVALS)
                            .boxed()
                            .sorted(Comparator.comparingDouble(interval -> Math.abs(interval - headway)))
                            .limit(3)
                            .mapToDouble(interval -> interval)));
        }
        return fits;
    }

    private static Fit bestFit(List<TripData> trips, DoubleStream intervals) {
        return intervals
                .mapToObj(interval -> fit(trips, interval))
                .max(Comparator.comparingDouble(Fit::score))
                .orElseThrow();
    }

    /** Counts in half minutes. With 7.5 minutes, every second slot lies half a minute after the printed time. */
    private static Fit fit(List<TripData> trips, double interval) {
        int period = (int) (2 * interval);
        SortedMap<Integer, SortedMap<Integer, TripData>> byPhase = new TreeMap<>();
        for (TripData trip : trips) {
            for (int half = 0; half <= period % 2; half++) {
                int time = 2 * minute(trip) + half;
                byPhase.computeIfAbsent(time % period, key -> new TreeMap<>()).putIfAbsent(time, trip);
            }
        }
        return byPhase.values().stream()
                .map(hits -> {
                    List<TripData> wholeMinutesFirst = hits.keySet().stream()
                            .sorted(Comparator.comparingInt(time -> time % 2))
                            .map(hits::get)
                            .toList();
                    return new Fit(
                            interval, wholeMinutesFirst, (hits.lastKey() - hits.firstKey()) / period + 1, trips.size());
                })
                .max(Comparator.comparingDouble(Fit::score))
                .orElseThrow();
    }

    private static int minute(TripData trip) {
        return trip.start() / 60;
    }

    /** Takes the commonest minutes among the trips that hold a slot. */
    private static Service service(StopPattern pattern, Fit fit) {
        int first = minute(fit.hits().get(0));
        List<Service.Stop> stops = fit.hits().stream()
                .map(trip -> stops(trip, minute(trip) - first % 60))
                .collect(Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        int cycle = new Service(pattern.category(), pattern.line(), fit.interval(), null, stops).cycleHours();
        return new Service(
                pattern.category(),
                pattern.line(),
                fit.interval(),
                cycle == 1 ? null : Integer.valueOf(first / 60 % cycle),
                stops);
    }

    private static List<Service.Stop> stops(TripData trip, int minuteZero) {
        int last = trip.variant().lastCall();
        return IntStream.rangeClosed(0, last)
                .mapToObj(call -> {
                    Integer arrival = Math.floorDiv(trip.arrival(call), 60) - minuteZero;
                    Integer departure = trip.departure(call) / 60 - minuteZero;
                    boolean departureAlone = call == 0 || call < last && arrival.equals(departure);
                    return new Service.Stop(
                            trip.variant().station(call).name(),
                            departureAlone ? null : arrival,
                            call == last ? null : departure);
                })
                .toList();
    }
}

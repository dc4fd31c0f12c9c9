package org.clockface.editing.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.editing.network.LineEdits;
import org.clockface.editing.network.RouteChange;
import org.clockface.editing.network.TripStarts;
import org.clockface.model.Block;
import org.clockface.model.DayType;
import org.clockface.model.Station;
import org.clockface.model.Timetable;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.lists.Sequences;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;

/** Adds, moves and retimes trips. */
public final class TripEdits {

    private static final int MAX_SERIES = 3000;

    /** A trip's stop, in seconds from the start of the day. */
    public record Call(Station station, int arrival, int departure) {}

    private final PlanBuilder builder;

    public TripEdits(PlanBuilder builder) {
        this.builder = builder;
    }

    public static List<Call> calls(Trip trip) {
        List<Station> stations = Plans.stations(trip.getTiming().getVariant());
        TimingData times = TimingData.of(trip.getTiming());
        return IntStream.range(0, stations.size())
                .mapToObj(call -> new Call(
                        stations.get(call),
                        trip.getStart() + times.arrivals().get(call),
                        trip.getStart() + times.departures().get(call)))
                .toList();
    }

    /** Copies of the trips so much later, without their numbers and blocks. */
    public List<Trip> copy(List<Trip> trips, int seconds) throws InputException {
        List<Trip> copies = new ArrayList<>();
        for (Trip trip : trips) {
            Trip copy =
                    builder.trip((Timetable) trip.eContainer(), trip.getTiming(), trip.getStart(), trip.getDayType());
            copy.setVehicleType(trip.getVehicleType());
            TripStarts.set(copy, trip.getStart() + seconds);
            copies.add(copy);
        }
        return copies;
    }

    /** A trip every so many seconds, from the first start up to and with the last. One that runs already is not doubled. */
    public List<Trip> series(Timetable timetable, Timing timing, DayType dayType, int first, int last, int every)
            throws InputException {
        InputException.require(every > 0, Messages.IntervalMustBeAbove0);
        InputException.require(first <= last, Messages.LastTripCannotLeaveBefore);
        Texts.require((last - first) / every < MAX_SERIES, Messages.SeriesMayHaveTrips, MAX_SERIES);
        Set<Integer> running = timetable.getTrips().stream()
                .filter(trip -> trip.getTiming().getVariant() == timing.getVariant() && trip.getDayType() == dayType)
                .map(Trip::getStart)
                .collect(Collectors.toSet());
        List<Trip> trips = IntStream.iterate(first, start -> start <= last, start -> start + every)
                .filter(start -> !running.contains(start))
                .mapToObj(start -> builder.trip(timetable, timing, start, dayType))
                .toList();
        InputException.require(!trips.isEmpty(), Messages.AllOfTheseTripsRun);
        return trips;
    }

    /** Other stations move the trip to the variant that has them, which is made where there is none. */
    public void setCalls(Trip trip, List<Call> calls) throws InputException {
        InputException.require(calls.size() >= 2, Messages.TripNeedsTimesAtTwo);
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            Texts.require(
                    call.arrival() <= call.departure(),
                    Messages.TripWouldLeaveAtBefore,
                    Labels.of(call.station()),
                    ClockTime.format(call.departure()),
                    ClockTime.format(call.arrival()));
            if (i > 0 && call.arrival() < calls.get(i - 1).departure()) {
                throw Texts.refusal(
                        Messages.TripWouldReachAtBefore,
                        Labels.of(call.station()),
                        ClockTime.format(call.arrival()),
                        Labels.of(calls.get(i - 1).station()),
                        ClockTime.format(calls.get(i - 1).departure()));
            }
        }
        Variant old = trip.getTiming().getVariant();
        Variant variant = variantOf(calls.stream().map(Call::station).toList(), old);
        TimingData times = TimingData.of(
                calls.stream().mapToInt(Call::arrival).toArray(),
                calls.stream().mapToInt(Call::departure).toArray());
        if (variant == old) {
            TimingData before = TimingData.of(trip.getTiming());
            times = times.withEstimates(
                    untouched(before.estimatedArrivals(), before, times),
                    untouched(before.estimatedDepartures(), before, times));
        }
        Timing timing = builder.timing(variant, times);
        if (timing != trip.getTiming()) {
            trip.setTiming(timing);
        }
        TripStarts.set(trip, calls.get(0).departure());
    }

    /** A time that the planner has typed is no estimate any more. */
    private static IntSequence untouched(IntSequence calls, TimingData before, TimingData after) {
        return IntSequence.of(calls.stream()
                .filter(call -> before.dwellSeconds(call) == after.dwellSeconds(call)
                        && (call == 0 || before.runSecondsTo(call) == after.runSecondsTo(call))));
    }

    private Variant variantOf(List<Station> stations, Variant like) throws InputException {
        Optional<Variant> known = Stream.concat(Stream.of(like), like.getLine().getVariants().stream())
                .filter(variant -> Plans.stations(variant).equals(stations))
                .findFirst();
        return known.isPresent()
                ? known.get()
                : new LineEdits(builder).addVariant(like.getLine(), like.getDirection(), stations, like);
    }

    /** The timing that most of the variant's trips have. */
    public Timing usualTiming(Variant variant) {
        Map<Timing, Long> uses = Plans.trips(builder.plan())
                .map(Trip::getTiming)
                .filter(timing -> timing.getVariant() == variant)
                .collect(Collectors.groupingBy(timing -> timing, Collectors.counting()));
        return variant.getTimings().stream()
                .max(Comparator.comparingLong(timing -> uses.getOrDefault(timing, 0L)))
                .orElseGet(() -> builder.timing(variant, RouteChange.fromDistance(builder.links(), variant)));
    }

    /** Puts the trip into its timetable's block of that name, which is made where there is none. An empty name means no block. */
    public void setBlock(Trip trip, String name) {
        Timetable timetable = (Timetable) trip.eContainer();
        Block old = trip.getBlock();
        if (name.equals(old == null ? "" : Labels.of(old))) {
            return;
        }
        Block block = name.isEmpty()
                ? null
                : timetable.getBlocks().stream()
                        .filter(each -> Labels.of(each).equals(name))
                        .findFirst()
                        .orElseGet(() -> {
                            Block created = builder.block(timetable);
                            created.setCode(PlanBuilder.text(name));
                            return created;
                        });
        trip.setBlock(block);
        Stream.of(old, block)
                .filter(each -> each != null && each.isInferred())
                .forEach(each -> each.setInferred(false));
    }

    /** The route of the same line that leads back from its end to its start. */
    public static Optional<Variant> wayBack(Variant variant) {
        List<Station> back = Sequences.reversed(Plans.stations(variant));
        return variant.getLine().getVariants().stream()
                .filter(other -> other != variant
                        && Plans.stations(other).size() > 1
                        && Plans.stations(other).get(0) == back.get(0)
                        && Sequences.reversed(Plans.stations(other)).get(0) == back.get(back.size() - 1))
                .max(Comparator.comparingLong(other -> Sequences.inCommon(back, Plans.stations(other))));
    }

    /** A series with its trips back over the same hours, which leave a layover after an arrival, all linked into blocks. */
    public List<Trip> roundTrips(List<Trip> outward, int every, int layover) throws InputException {
        Trip first = outward.get(0);
        Variant back = wayBack(first.getTiming().getVariant())
                .orElseThrow(() -> new InputException(Messages.LineHasNoRouteBack));
        InputException.require(layover >= 0, Messages.LayoverCannotBeBelow);
        int shift = BlockEdits.end(first) + layover - first.getStart();
        shift = outward.size() > 1 ? shift % every : shift;
        List<Trip> all = Stream.concat(
                        outward.stream(),
                        series(
                                (Timetable) first.eContainer(),
                                usualTiming(back),
                                first.getDayType(),
                                first.getStart() + shift,
                                outward.get(outward.size() - 1).getStart() + shift,
                                every)
                                .stream())
                .toList();
        new BlockEdits(builder).link(all, layover);
        return all;
    }
}

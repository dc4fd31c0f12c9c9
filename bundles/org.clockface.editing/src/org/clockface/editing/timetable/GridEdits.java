package org.clockface.editing.timetable;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.DayLabels;
import org.clockface.editing.Labels;
import org.clockface.editing.TypedText;
import org.clockface.editing.internal.Messages;
import org.clockface.editing.network.Deletion;
import org.clockface.model.DayType;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.TypedDays;
import org.clockface.model.typed.TypedTimes;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Names;
import org.clockface.model.values.Weekdays;

/** Writes typed and pasted text into the trips of a grid. A column beyond the last trip makes a new one. */
public final class GridEdits {
    private static final int NONE = Integer.MIN_VALUE;

    /** A time this near to its neighbour once a day is added is taken to lie after midnight. */
    private static final int MIDNIGHT_REACH = 4 * ClockTime.HOUR;

    /** A cell to write. */
    public record Entry(TripGrid.Row row, String text) {}

    private final PlanBuilder builder;
    private final TripEdits trips;
    private final TripGrid grid;
    private final DayType dayType;
    private final Set<Timing> replaced = new LinkedHashSet<>();

    /** New trips get the day type; null where the plan has none. */
    public GridEdits(PlanBuilder builder, TripGrid grid, DayType dayType) {
        this.builder = builder;
        this.grid = grid;
        this.dayType = dayType;
        trips = new TripEdits(builder);
    }

    /** A changed time carries the later ones with it. In a new column, it makes a trip of the usual route that has that time there. */
    public Trip type(int column, TripGrid.Row row, String text) throws InputException {
        boolean isNew = column >= grid.trips().size();
        if (row.stop() < 0 || TypedTimes.isNoCall(text.strip())) {
            InputException.require(!isNew, Messages.TypeTimeToStartNew);
            Trip trip = grid.trips().get(column);
            return text.strip().equals(grid.shown(row, trip)) ? trip : write(trip, List.of(new Entry(row, text)));
        }
        Trip trip = isNew ? newTrip(List.of(row.stop())) : grid.trips().get(column);
        int[] times = times(trip);
        int cell = 2 * row.stop() + (row.part() == TripGrid.Part.DEPARTURE ? 1 : 0);
        if (times[cell] == NONE) {
            return write(trip, List.of(new Entry(row, text)));
        }
        int shift = (isNew ? TypedText.time(text) : near(TypedText.time(text), times[cell])) - times[cell];
        boolean isFirst = IntStream.range(0, 2 * row.stop()).allMatch(earlier -> times[earlier] == NONE);
        boolean isFirstArrival =
                isFirst && row.part() == TripGrid.Part.ARRIVAL && !isNew && shift <= times[cell + 1] - times[cell];
        for (int i = isNew || isFirst ? 0 : cell; i < (isFirstArrival ? cell + 1 : times.length); i++) {
            times[i] += times[i] == NONE ? 0 : shift;
        }
        store(trip, times);
        return trip;
    }

    /** Sets exactly these cells. Returns null for a new column without any time. */
    public Trip write(int column, List<Entry> entries) throws InputException {
        if (column < grid.trips().size()) {
            return write(grid.trips().get(column), entries);
        }
        List<Integer> stops = entries.stream()
                .filter(entry -> entry.row().stop() >= 0
                        && !TypedTimes.isNoCall(entry.text().strip()))
                .map(entry -> entry.row().stop())
                .distinct()
                .toList();
        if (stops.isEmpty()) {
            return null;
        }
        Trip trip = newTrip(stops);
        int[] none = new int[2 * grid.stations().size()];
        Arrays.fill(none, NONE);
        return write(trip, entries, none);
    }

    private Trip write(Trip trip, List<Entry> entries) throws InputException {
        return write(trip, entries, times(trip));
    }

    private Trip write(Trip trip, List<Entry> entries, int[] times) throws InputException {
        boolean hasTimes = false;
        for (Entry entry : entries) {
            String text = entry.text().strip();
            TripGrid.Row row = entry.row();
            if (row.stop() < 0) {
                describe(trip, row.part(), text);
                continue;
            }
            hasTimes = true;
            int arrival = 2 * row.stop();
            int before = IntStream.range(0, row.part() == TripGrid.Part.DEPARTURE ? arrival + 1 : arrival)
                    .map(i -> times[i])
                    .max()
                    .orElse(NONE);
            int time = TypedTimes.isNoCall(text)
                    ? NONE
                    : before == NONE ? TypedText.time(text) : near(TypedText.time(text), before);
            Arrays.fill(
                    times,
                    arrival + (row.part() == TripGrid.Part.DEPARTURE ? 1 : 0),
                    arrival + (row.part() == TripGrid.Part.ARRIVAL ? 1 : 2),
                    time);
            if (time == NONE && entries.size() == 1) {
                Arrays.fill(times, arrival, arrival + 2, NONE);
            }
        }
        if (hasTimes) {
            store(trip, times);
        }
        return trip;
    }

    private void describe(Trip trip, TripGrid.Part part, String text) throws InputException {
        if (part == TripGrid.Part.NAME) {
            trip.setName(PlanBuilder.text(text));
        } else if (part == TripGrid.Part.BLOCK) {
            trips.setBlock(trip, text);
        } else if (part == TripGrid.Part.VEHICLE) {
            trip.setVehicleType(
                    text.isEmpty()
                            ? null
                            : Labels.find(builder.plan().getVehicleTypes(), text, Messages.ThereIsNoVehicleType));
        } else if (!text.isEmpty()) {
            trip.setDayType(dayType(text));
        }
    }

    /** By its label or name, by the days that the grid shows for it, or by its weekdays as a sheet writes them. */
    private DayType dayType(String text) throws InputException {
        List<DayType> all = builder.plan().getDayTypes();
        if (Labels.unique(all).containsValue(text)) {
            return Labels.find(all, text, Messages.ThereIsNoDayType);
        }
        Optional<Weekdays> weekdays = TypedDays.parse(text);
        List<DayType> meant = Stream.concat(
                        all.stream().filter(type -> text.equals(type.getName())),
                        grid.trips().stream()
                                .map(Trip::getDayType)
                                .distinct()
                                .filter(type -> !DayLabels.isNamed(type)
                                        && Names.same(DayLabels.days(type).replace('–', '-'), text.replace('–', '-'))))
                .distinct()
                .toList();
        Texts.require(
                meant.size() <= 1,
                Messages.SeveralDayTypesRun,
                meant.stream().map(Labels::of).collect(Collectors.joining("; ")));
        if (!meant.isEmpty() || weekdays.isEmpty()) {
            return meant.isEmpty() ? Labels.find(all, text, Messages.ThereIsNoDayType) : meant.get(0);
        }
        return all.stream()
                .filter(type -> weekdays.get().equals(type.getWeekdays()) && type.getPeriod() == null)
                .findFirst()
                .orElseGet(() -> builder.dayType(text, weekdays.get()));
    }

    private Trip newTrip(List<Integer> stops) {
        Variant variant = Collections.max(grid.direction().variants(), Comparator.comparingLong(each -> stops.stream()
                .filter(stop -> grid.call(each, stop) >= 0)
                .count()));
        return builder.trip(
                grid.timetable(),
                trips.usualTiming(variant),
                0,
                dayType != null ? dayType : new TimetableEdits(builder).addDayType());
    }

    /** Arrival and departure at each stop in turn. */
    private int[] times(Trip trip) {
        List<TripEdits.Call> calls = TripEdits.calls(trip);
        return IntStream.range(0, grid.stations().size())
                .map(stop -> grid.call(trip.getTiming().getVariant(), stop))
                .flatMap(call -> call < 0
                        ? IntStream.of(NONE, NONE)
                        : IntStream.of(
                                calls.get(call).arrival(), calls.get(call).departure()))
                .toArray();
    }

    private void store(Trip trip, int[] times) throws InputException {
        Timing old = trip.getTiming();
        trips.setCalls(
                trip,
                IntStream.range(0, grid.stations().size())
                        .filter(stop -> times[2 * stop] != NONE || times[2 * stop + 1] != NONE)
                        .mapToObj(stop -> new TripEdits.Call(
                                grid.stations().get(stop),
                                times[2 * stop + (times[2 * stop] == NONE ? 1 : 0)],
                                times[2 * stop + (times[2 * stop + 1] == NONE ? 0 : 1)]))
                        .toList());
        replaced.add(old);
    }

    /** To be called last: drops the timings that the edits have left unused. */
    public void finish() {
        Deletion.dropUnused(builder.plan(), replaced);
    }

    private static int near(int time, int neighbour) {
        return Math.abs(time + ClockTime.DAY - neighbour) <= MIDNIGHT_REACH ? time + ClockTime.DAY : time;
    }
}

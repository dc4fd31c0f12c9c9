package org.clockface.editing.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.DayLabels;
import org.clockface.editing.DayTypeNames;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.model.DayType;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Timetable;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.Plans;
import org.clockface.model.lists.Sequences;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.ClockTime;

/** One direction of a line as a sheet: stations down, trips across. It shows the plan as it was when it was made. */
public final class TripGrid {
    /** In the cell of a station that a trip passes. */
    public static final String PASSING = "|";

    private static final int SHORT_ID = 8;

    /** What a row holds. */
    public enum Part {
        NAME(Messages.TripLabel),
        DAYS(Messages.Days),
        BLOCK(Messages.BlockLabel),
        VEHICLE(Messages.Vehicle),
        ARRIVAL("arr"),
        DEPARTURE("dep"),
        /** Arrival and departure, where no trip has them apart. */
        TIME("");

        private final String label;

        Part(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** @param stop its place among the grid's stations; -1 for a row about the trip */
    public record Row(Part part, int stop) {}

    /** The rows about the trip, above those of the stations. */
    public static final List<Row> HEAD = Stream.of(Part.NAME, Part.DAYS, Part.BLOCK, Part.VEHICLE)
            .map(part -> new Row(part, -1))
            .toList();

    private final Timetable timetable;
    private final Direction direction;
    private final List<Station> stations;
    private final List<Row> rows = new ArrayList<>(HEAD);
    private final List<Trip> trips;
    private final Map<Variant, int[]> callAtStop = new HashMap<>();
    private final Map<Timing, TimingData> timings = new HashMap<>();
    private final Map<DayType, String> dayTypeNames;
    private final Map<DayType, String> shownDays = new HashMap<>();

    public TripGrid(Timetable timetable, Direction direction, Predicate<Trip> isShown, boolean hasAllArrivals) {
        this.timetable = timetable;
        this.direction = direction;
        dayTypeNames = DayTypeNames.of((Plan) timetable.eContainer());
        rows.removeIf(row -> row.part() == Part.VEHICLE
                && ((Plan) timetable.eContainer()).getVehicleTypes().isEmpty());
        Set<Variant> variants = new HashSet<>(direction.variants());
        List<Trip> shown = timetable.getTrips().stream()
                .filter(trip -> variants.contains(trip.getTiming().getVariant()) && isShown.test(trip))
                .toList();
        // Routes that run only on other days would fill the sheet with empty rows.
        Set<Variant> running =
                shown.stream().map(trip -> trip.getTiming().getVariant()).collect(Collectors.toSet());
        stations = new Direction(direction.variants().stream()
                        .filter(variant -> running.contains(variant)
                                || variant == direction.variants().get(0))
                        .toList())
                .stations();
        shown.forEach(trip -> timings.computeIfAbsent(trip.getTiming(), TimingData::of));
        for (int stop = 0; stop < stations.size(); stop++) {
            int at = stop;
            boolean dwells = timings.keySet().stream()
                    .anyMatch(timing -> call(timing.getVariant(), at) >= 0
                            && timings.get(timing).dwellSeconds(call(timing.getVariant(), at)) > 0);
            (hasAllArrivals || dwells ? Stream.of(Part.ARRIVAL, Part.DEPARTURE) : Stream.of(Part.TIME))
                    .forEach(part -> rows.add(new Row(part, at)));
        }
        trips = inOrder(shown);
    }

    /** By when each would leave the first station, so that a short working stands between the trips that it runs between. */
    private List<Trip> inOrder(List<Trip> shown) {
        int[] fromTop = new int[stations.size()];
        for (int stop = 1; stop < fromTop.length; stop++) {
            int at = stop;
            fromTop[stop] = fromTop[stop - 1]
                    + (int) timings.keySet().stream()
                            .filter(timing ->
                                    call(timing.getVariant(), at - 1) >= 0 && call(timing.getVariant(), at) >= 0)
                            .mapToInt(timing -> timings.get(timing).departures().get(call(timing.getVariant(), at))
                                    - timings.get(timing).departures().get(call(timing.getVariant(), at - 1)))
                            .average()
                            .orElse(0);
        }
        Map<Trip, Integer> keys = shown.stream()
                .collect(Collectors.toMap(trip -> trip, trip -> trip.getStart() - fromTop[firstStop(trip)]));
        return shown.stream().sorted(Comparator.comparing(keys::get)).toList();
    }

    private int firstStop(Trip trip) {
        return IntStream.range(0, stations.size())
                .filter(stop -> call(trip.getTiming().getVariant(), stop) >= 0)
                .findFirst()
                .orElse(0);
    }

    /** The variant's call at the stop; -1 for none. */
    int call(Variant variant, int stop) {
        return callAtStop.computeIfAbsent(variant, key -> Sequences.match(Plans.stations(variant), stations))[stop];
    }

    public Timetable timetable() {
        return timetable;
    }

    public Direction direction() {
        return direction;
    }

    public List<Station> stations() {
        return stations;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Trip> trips() {
        return trips;
    }

    public String label(Row row) {
        return row.stop() < 0 ? row.part().label() : Labels.of(stations.get(row.stop()));
    }

    public String text(Row row, Trip trip) {
        return switch (row.part()) {
            case NAME -> Plans.firstText(trip.getName());
            case DAYS -> dayTypeNames.get(trip.getDayType());
            case BLOCK -> trip.getBlock() == null ? "" : Labels.of(trip.getBlock());
            case VEHICLE ->
                trip.getVehicleType() == null
                        ? ""
                        : Labels.unique(((Plan) timetable.eContainer()).getVehicleTypes())
                                .get(trip.getVehicleType());
            default -> time(row, trip);
        };
    }

    /** As {@link #text}, but a trip without a name gets its id or its line and start, and a day type without one its days. */
    public String shown(Row row, Trip trip) {
        if (row.part() == Part.DAYS && !DayLabels.isNamed(trip.getDayType())) {
            return shownDays.computeIfAbsent(trip.getDayType(), DayLabels::days);
        }
        if (row.part() != Part.NAME || !text(row, trip).isEmpty()) {
            return text(row, trip);
        }
        String id = Plans.firstText(trip.getCode());
        return !id.isEmpty() && id.length() <= SHORT_ID
                ? id
                : Plans.label(Plans.line(trip)) + "/"
                        + ClockTime.format(trip.getStart() / 60 * 60).replace(":", "");
    }

    private String time(Row row, Trip trip) {
        Variant variant = trip.getTiming().getVariant();
        int call = call(variant, row.stop());
        if (call < 0) {
            boolean callsLater =
                    IntStream.range(row.stop(), stations.size()).anyMatch(stop -> call(variant, stop) >= 0);
            return callsLater && firstStop(trip) < row.stop() ? PASSING : "";
        }
        TimingData times = timings.get(trip.getTiming());
        return ClockTime.format(Math.max(
                0, trip.getStart() + (row.part() == Part.ARRIVAL ? times.arrivals() : times.departures()).get(call)));
    }

    /** Whether Clockface, not the source, gave the cell its value. */
    public boolean isInferred(Row row, Trip trip) {
        if (row.stop() < 0) {
            return row.part() == Part.NAME && text(row, trip).isEmpty()
                    || row.part() == Part.BLOCK
                            && trip.getBlock() != null
                            && trip.getBlock().isInferred();
        }
        TimingData times = timings.get(trip.getTiming());
        int call = call(trip.getTiming().getVariant(), row.stop());
        return (row.part() == Part.DEPARTURE || times.estimatedArrivals().contains(call))
                && (row.part() == Part.ARRIVAL || times.estimatedDepartures().contains(call));
    }
}

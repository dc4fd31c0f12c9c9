package org.clockface.exchange.measured;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.analysis.measured.MeasuredTrip;
import org.clockface.exchange.Findings;
import org.clockface.exchange.measured.internal.Messages;
import org.clockface.exchange.table.InputLimits;
import org.clockface.exchange.table.Row;
import org.clockface.exchange.table.TextSource;
import org.clockface.exchange.table.TextTable;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;
import org.clockface.report.drawing.Sketch;

/** Takes the rows of tables one by one, and keeps their calls by trip. */
final class RowReader {
    private static final int ROWS_BEFORE_HEADER = 20;

    /** A vehicle whose records pause for this long has begun another trip. */
    private static final int PAUSE_SECONDS = 20 * 60;

    private record Key(LocalDate date, String trip) {}

    /** What TIDES says of a trip in a table of its own. */
    private record Performed(String plannedTrip, String line) {}

    private final Map<Column, String> assigned;
    private final RecordTimes times;
    private final Stops stops;
    private final TripMatcher matcher;
    private final Findings findings;
    private final Map<Key, RecordedTrip> trips = new LinkedHashMap<>();
    private final Map<Key, RecordedTrip> vehicles = new LinkedHashMap<>();
    private final Map<Key, Performed> performed = new HashMap<>();
    private final Set<String> unknownStops = new HashSet<>();
    private final Set<Column> usedAssignments = EnumSet.noneOf(Column.class);
    private Columns columns;
    private Row widest;
    private long rows;

    RowReader(Map<Column, String> assigned, RecordTimes times, Stops stops, TripMatcher matcher, Findings findings) {
        this.assigned = assigned;
        this.times = times;
        this.stops = stops;
        this.matcher = matcher;
        this.findings = findings;
    }

    void readPerformedTrips(TextSource table) throws IOException, InputException {
        columns = null;
        TextTable.read(table, row -> {
            if (columns == null) {
                columns = new Columns(row, Map.of());
                return;
            }
            try {
                performed.put(
                        new Key(times.date(columns.text(row, Column.DATE)), columns.text(row, Column.TRIP)),
                        new Performed(
                                columns.text(row, Column.PLANNED_TRIP),
                                columns.text(row, Column.LINE).intern()));
            } catch (RecordTimes.Unreadable e) {
                skipUnreadable(row, e);
            }
        });
    }

    void beginTable() {
        columns = null;
        widest = null;
    }

    /** Refuses a table in which no row was a header. */
    void endTable(String name) throws InputException {
        if (columns == null) {
            throw Texts.refusal(
                    Messages.HoldsNoMeasurementsItNeeds,
                    name,
                    widest == null ? "" : Sketch.shorten(String.join(", ", widest.cells()), 300));
        }
    }

    void read(Row row) throws InputException {
        if (columns == null) {
            findHeader(row);
            return;
        }
        Texts.require(++rows <= InputLimits.MAX_CALLS, Messages.MeasurementsHaveMoreThanLimit);
        try {
            readCall(row);
        } catch (RecordTimes.Unreadable e) {
            skipUnreadable(row, e);
        }
    }

    private void skipUnreadable(Row row, RecordTimes.Unreadable cell) {
        findings.add(
                Findings.Kind.SKIPPED, Messages.RowsWithDateOrTime, row.where() + ": \"" + cell.getMessage() + "\"");
    }

    private void findHeader(Row row) throws InputException {
        Columns found = new Columns(row, assigned);
        widest = widest == null || row.cells().size() > widest.cells().size() ? row : widest;
        if (found.isComplete()) {
            columns = found;
            assigned.keySet().stream()
                    .filter(column -> found.hasHeader(assigned.get(column)))
                    .forEach(usedAssignments::add);
            Texts.require(
                    Stream.of(
                                    Column.TRIP,
                                    Column.PLANNED_TRIP,
                                    Column.PLANNED_DEPARTURE,
                                    Column.PLANNED_ARRIVAL,
                                    Column.VEHICLE)
                            .anyMatch(found::has),
                    Messages.NeedsColumnForTripPlanned,
                    row.file());
        } else if (row.number() > ROWS_BEFORE_HEADER) {
            endTable(row.file());
        }
    }

    private void readCall(Row row) throws InputException, RecordTimes.Unreadable {
        String arrival = real(row, Column.ARRIVAL, Column.ARRIVAL_STATUS);
        String departure = real(row, Column.DEPARTURE, Column.DEPARTURE_STATUS);
        String next = columns.text(row, Column.NEXT_ARRIVAL);
        if (columns.has(Column.CANCELLED) && columns.text(row, Column.CANCELLED).matches("(?i)true|1|yes|ja|oui")) {
            findings.add(Findings.Kind.SKIPPED, Messages.RowsOfCancelledCalls, row.where());
            return;
        }
        if (RecordTimes.isBlank(arrival) && RecordTimes.isBlank(departure) && RecordTimes.isBlank(next)) {
            findings.add(Findings.Kind.SKIPPED, Messages.RowsWithoutMeasuredTime, row.where());
            return;
        }
        LocalDate date = columns.has(Column.DATE)
                ? times.date(columns.text(row, Column.DATE))
                : times.dateOf(
                        RecordTimes.isBlank(departure) ? (RecordTimes.isBlank(arrival) ? next : arrival) : departure);
        Texts.require(date != null, Messages.HasNoDateItNeeds, row.file());
        String number = columns.text(row, Column.SEQUENCE);
        int sequence =
                number.isEmpty() || number.length() > 9 || !number.chars().allMatch(Character::isDigit)
                        ? MeasuredTrip.NONE
                        : Integer.parseInt(number);
        int planned = times.seconds(columns.text(row, Column.PLANNED_DEPARTURE), date);
        RecordedTrip.Call call = new RecordedTrip.Call(
                stop(columns.text(row, Column.STOP), columns.text(row, Column.STOP_NAME)),
                sequence,
                times.seconds(arrival, date),
                times.seconds(departure, date),
                planned != MeasuredTrip.NONE
                        ? planned
                        : times.seconds(columns.text(row, Column.PLANNED_ARRIVAL), date));
        // The departure at a link's end comes again in the next row, so only its arrival is taken.
        RecordedTrip.Call end = !columns.has(Column.NEXT_STOP)
                ? null
                : new RecordedTrip.Call(
                        stop(columns.text(row, Column.NEXT_STOP), ""),
                        sequence,
                        times.seconds(next, date),
                        MeasuredTrip.NONE,
                        times.seconds(columns.text(row, Column.NEXT_PLANNED_ARRIVAL), date));
        if (isUsable(call) || isUsable(end)) {
            add(row, date, call, end);
        }
    }

    private static boolean isUsable(RecordedTrip.Call call) {
        return call != null && call.stop() >= 0 && call.time() != MeasuredTrip.NONE;
    }

    /** The Swiss open data also hold forecasts, which are no measurements. */
    private String real(Row row, Column time, Column status) {
        return columns.has(status) && !columns.text(row, status).matches("REAL|GESCHAETZT")
                ? ""
                : columns.text(row, time);
    }

    private int stop(String code, String name) {
        int stop = stops.number(code, name);
        if (stop < 0) {
            findings.add(
                    Findings.Kind.SKIPPED,
                    Messages.RowsAtStopThatPlan,
                    unknownStops.size() < 5 && unknownStops.add(code + name) ? (code + " " + name).strip() : "");
        }
        return stop;
    }

    private void add(Row row, LocalDate date, RecordedTrip.Call call, RecordedTrip.Call end) throws InputException {
        String id = Plans.firstText(columns.text(row, Column.TRIP), columns.text(row, Column.PLANNED_TRIP));
        boolean isAlone = id.isEmpty() && call.planned() != MeasuredTrip.NONE;
        String vehicle = columns.text(row, Column.VEHICLE);
        if (id.isEmpty() && !isAlone && vehicle.isEmpty()) {
            findings.add(Findings.Kind.SKIPPED, Messages.RowsWithNoTripPlanned, row.where());
            return;
        }
        RecordedTrip trip = isAlone
                ? newTrip(row, new Key(date, ""))
                : id.isEmpty()
                        ? vehicles.computeIfAbsent(
                                new Key(date, vehicle + " " + columns.text(row, Column.LINE)), key -> newTrip(row, key))
                        : trips.computeIfAbsent(new Key(date, id), key -> newTrip(row, key));
        if (isUsable(call)) {
            trip.add(call);
        }
        if (isUsable(end)) {
            trip.add(end);
        }
        if (isAlone) {
            matcher.matchRow(trip);
        }
    }

    private RecordedTrip newTrip(Row row, Key key) {
        Performed known = performed.getOrDefault(key, new Performed("", ""));
        return new RecordedTrip(
                key.date(),
                Names.composed(
                        Plans.firstText(columns.text(row, Column.PLANNED_TRIP), known.plannedTrip(), key.trip())),
                Plans.firstText(columns.text(row, Column.LINE), known.line()).intern(),
                !columns.has(Column.DATE));
    }

    /** All that are still to be matched. */
    List<RecordedTrip> finish() throws InputException {
        for (Column column : assigned.keySet()) {
            Texts.require(
                    usedAssignments.contains(column), Messages.NoTableHasColumn, assigned.get(column), column.word());
        }
        return Stream.concat(trips.values().stream(), vehicles.values().stream().flatMap(RowReader::split))
                .toList();
    }

    /** A vehicle's day, cut where it pauses or comes back to a stop. The stop at which it turns belongs to both trips. */
    private static Stream<RecordedTrip> split(RecordedTrip day) {
        List<RecordedTrip> parts = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        RecordedTrip.Call last = null;
        List<RecordedTrip.Call> calls = new ArrayList<>(day.calls());
        calls.sort(Comparator.comparingInt(RecordedTrip.Call::time));
        for (RecordedTrip.Call call : calls) {
            boolean hasPaused = last == null || call.time() - last.time() > PAUSE_SECONDS;
            if (hasPaused || call.stop() != last.stop() && seen.contains(call.stop())) {
                parts.add(new RecordedTrip(day.date, day.id, day.line, day.hasCalendarDate));
                seen.clear();
                if (!hasPaused && last.departure() != MeasuredTrip.NONE) {
                    parts.get(parts.size() - 1)
                            .add(new RecordedTrip.Call(
                                    last.stop(),
                                    MeasuredTrip.NONE,
                                    MeasuredTrip.NONE,
                                    last.departure(),
                                    MeasuredTrip.NONE));
                    seen.add(last.stop());
                }
            }
            parts.get(parts.size() - 1)
                    .add(new RecordedTrip.Call(
                            call.stop(), MeasuredTrip.NONE, call.arrival(), call.departure(), MeasuredTrip.NONE));
            seen.add(call.stop());
            last = call;
        }
        return parts.stream();
    }

    long rows() {
        return rows;
    }

    boolean hasUnknownStops() {
        return !unknownStops.isEmpty();
    }

    boolean isHeader(Row row) {
        return new Columns(row, assigned).isComplete();
    }
}

package org.clockface.core.tests.editing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.editing.network.LineEdits;
import org.clockface.editing.timetable.TimetableEdits;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.SchematicPosition;
import org.clockface.validation.run.Validator;

/** A plan drawn as the editor draws it. Stations A to F lie in a row, 500 m apart, and X and Y lie 500 m south of B and C. */
final class DrawnPlan {
    private final Plan plan = TimetableEdits.emptyPlan("Drawn");

    DrawnPlan() {
        for (char name : "ABCDEFXY".toCharArray()) {
            builder()
                    .station(String.valueOf(name), null)
                    .setSchematicPosition(
                            name < 'X'
                                    ? new SchematicPosition(500 * (name - 'A'), 0)
                                    : new SchematicPosition(500 * (name - 'W'), 500));
        }
    }

    Plan plan() {
        return plan;
    }

    PlanBuilder builder() {
        return new PlanBuilder(plan);
    }

    LineEdits lines() {
        return new LineEdits(builder());
    }

    Station station(char name) {
        return stations(String.valueOf(name)).get(0);
    }

    /** A letter each. */
    List<Station> stations(String names) {
        return names.chars()
                .mapToObj(name -> plan.getStations().stream()
                        .filter(station -> station.getName().charAt(0) == name)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    Line line(String names) throws InputException {
        return lines().draw(stations(names));
    }

    /** On weekdays, in the line's direction 1 or 2, with two minutes from each stop to the next. */
    Trip trip(Line line, int direction, String start) {
        Variant variant = line.getVariants().get(direction - 1);
        int[] times = IntStream.range(0, Plans.calls(variant).size())
                .map(call -> 120 * call)
                .toArray();
        PlanBuilder builder = builder();
        return builder.trip(
                plan.getTimetables().get(0),
                builder.timing(variant, TimingData.of(times, times)),
                ClockTime.parse(start).orElseThrow(),
                plan.getDayTypes().get(0));
    }

    /** Such as "A 08:00, B 08:02/08:03". */
    static String times(Trip trip) {
        return TripEdits.calls(trip).stream()
                .map(call -> call.station().getName() + " " + ClockTime.format(call.arrival())
                        + (call.departure() == call.arrival() ? "" : "/" + ClockTime.format(call.departure())))
                .collect(Collectors.joining(", "));
    }

    List<String> faults() {
        return Validator.validate(plan, null).stream()
                .map(found -> (found.fault().isError() ? "error: " : "")
                        + found.fault().message())
                .toList();
    }
}

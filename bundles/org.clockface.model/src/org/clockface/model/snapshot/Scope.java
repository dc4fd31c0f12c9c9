package org.clockface.model.snapshot;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;

/**
 * Which trips of a plan are meant. An empty part narrows nothing.
 *
 * @param timetable a name; empty for the plan's first timetable
 * @param lines names or codes
 */
public record Scope(String timetable, Optional<LocalDate> date, Set<Mode> modes, List<String> lines) {
    public static final Scope ALL = new Scope("", Optional.empty(), Set.of(), List.of());

    public Scope {
        modes = Set.copyOf(modes);
        lines = List.copyOf(lines);
    }

    public Scope on(LocalDate day) {
        return new Scope(timetable, Optional.of(day), modes, lines);
    }

    /** The empty name stands for the plan's first. */
    public Scope withTimetable(String name) {
        return new Scope(name, date, modes, lines);
    }

    public Scope withModes(Mode... chosen) {
        return new Scope(timetable, date, Set.of(chosen), lines);
    }

    public Timetable timetable(Plan plan) throws InputException {
        InputException.require(!plan.getTimetables().isEmpty(), Messages.PlanHasNoTimetable);
        List<Timetable> all = plan.getTimetables();
        return all.stream()
                .filter(candidate -> timetable.isEmpty() || timetable.equals(candidate.getName()))
                .findFirst()
                .or(() -> all.stream()
                        .filter(candidate -> Names.same(timetable, candidate.getName()))
                        .findFirst())
                .orElseThrow(() -> Texts.refusal(
                        Messages.ThereIsNoTimetablePlan,
                        timetable,
                        all.stream().map(each -> '"' + each.getName() + '"').collect(Collectors.joining(", "))));
    }

    public boolean takes(Line line) {
        return (modes.isEmpty() || modes.contains(line.getMode()))
                && (lines.isEmpty() || lines.stream().anyMatch(name -> isCalled(line, name)));
    }

    /** Whether the trip's line and day are in scope, whatever its timetable. */
    public boolean takes(Trip trip) {
        return takes(Plans.line(trip))
                && (date.isEmpty() || ServiceDay.of(date.get()).isIn(trip.getDayType()));
    }

    /** The trips in scope. It is an error where a mode, line or date leaves none. */
    public List<Trip> trips(Plan plan) throws InputException {
        if (plan.getTimetables().isEmpty() && equals(ALL)) {
            return List.of();
        }
        for (String name : lines) {
            if (plan.getLines().stream().noneMatch(line -> isCalled(line, name))) {
                throw Texts.refusal(
                        Messages.ThereIsNoLineNearest,
                        name,
                        Names.nearest(
                                name, plan.getLines().stream().map(Plans::label).toList()));
            }
        }
        List<Trip> all = timetable(plan).getTrips();
        List<Trip> ofLines =
                all.stream().filter(trip -> takes(Plans.line(trip))).toList();
        if (ofLines.isEmpty() && !all.isEmpty()) {
            throw Texts.refusal(
                    Messages.NoTripHasChosenMode,
                    all.stream()
                            .map(trip -> Plans.line(trip).getMode().getLiteral())
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        List<Trip> trips = ofLines.stream().filter(this::takes).toList();
        if (trips.isEmpty() && date.isPresent() && !all.isEmpty()) {
            throw Texts.refusal(
                    Messages.NoChosenTripsRunOn,
                    ServiceDay.of(date.get()),
                    new ServiceCalendar(ofLines).describeRange());
        }
        return trips;
    }

    private static boolean isCalled(Line line, String name) {
        return Names.same(name, Plans.label(line))
                || line.getCode() != null
                        && Names.composed(name).equals(Names.composed(line.getCode()))
                        && isNobodysName(line, name);
    }

    /** Feeds number their routes too, and route 1 need not be line 1. */
    private static boolean isNobodysName(Line line, String name) {
        return ((Plan) line.eContainer()).getLines().stream().noneMatch(other -> Names.same(name, Plans.label(other)));
    }
}

package org.clockface.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.clockface.editing.Labels;
import org.clockface.model.Element;
import org.clockface.model.Plan;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;
import org.clockface.model.days.SingleTrack;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Finds trips that need the same thing at the same time, on a day that they share. Each thing is named once in a timetable. */
abstract class Overlaps implements ValidationRule {
    /**
     * A trip's use of something, in seconds from the trip's start.
     *
     * @param track null unless it is a single track, where only opposing uses count against each other
     */
    record Use(Element thing, int from, int to, SingleTrack track) {}

    private record Held(Trip trip, Use use) {
        int from() {
            return trip.getStart() + use.from();
        }

        int to() {
            return trip.getStart() + use.to();
        }
    }

    /** Gives the uses of each trip. It is asked once for a plan. */
    abstract Function<Trip, List<Use>> uses(Plan plan);

    /** How many may use it at once. */
    int capacity(Element thing) {
        return 1;
    }

    /** Whether a use that begins in the very second that another ends is one too many. */
    boolean countsTouching() {
        return false;
    }

    abstract String describe(Use use, Trip first, Trip second, String time);

    @Override
    public final void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor);
        Function<Trip, List<Use>> uses = uses(plan);
        for (Timetable timetable : plan.getTimetables()) {
            Map<Element, List<Held>> byThing = new LinkedHashMap<>();
            for (Trip trip : timetable.getTrips()) {
                progress.checkCanceled();
                uses.apply(trip).forEach(use -> byThing.computeIfAbsent(use.thing(), key -> new ArrayList<>())
                        .add(new Held(trip, use)));
            }
            SharedDays days = new SharedDays(byThing.isEmpty() ? List.of() : timetable.getTrips(), monitor);
            String where = plan.getTimetables().size() > 1 ? Labels.of(timetable) + ": " : "";
            byThing.forEach((thing, held) -> {
                progress.checkCanceled();
                List<List<Held>> clashes = clashes(held, capacity(thing), days);
                if (!clashes.isEmpty()) {
                    Trip first = clashes.get(0).get(0).trip();
                    Held second = clashes.get(0).get(1);
                    faults.accept(Fault.warning(
                            clashes.size() > 1
                                    ? Texts.format(
                                            Messages.AndMoreLikeIt,
                                            where
                                                    + describe(
                                                            second.use(),
                                                            first,
                                                            second.trip(),
                                                            ClockTime.format(Math.max(0, second.from()))),
                                            clashes.size() - 1)
                                    : (where
                                                    + describe(
                                                            second.use(),
                                                            first,
                                                            second.trip(),
                                                            ClockTime.format(Math.max(0, second.from()))))
                                            + ".",
                            thing,
                            first,
                            second.trip()));
                }
            });
        }
    }

    private List<List<Held>> clashes(List<Held> held, int capacity, SharedDays days) {
        held.sort(Comparator.comparingInt(Held::from).thenComparingInt(Held::to));
        List<List<Held>> clashes = new ArrayList<>();
        List<Held> present = new ArrayList<>();
        for (Held next : held) {
            present.removeIf(other -> other.to() < next.from() || other.to() == next.from() && !countsTouching());
            List<Held> against = present.isEmpty()
                    ? List.of()
                    : present.stream()
                            .filter(other -> other.trip() != next.trip()
                                    && (next.use().track() == null
                                            || next.use()
                                                    .track()
                                                    .opposes(other.use().track()))
                                    && days.meet(other.trip(), next.trip()))
                            .toList();
            if (against.size() >= capacity
                    && (capacity == 1
                            || days.mostWith(
                                            next.trip(),
                                            against.stream().map(Held::trip).toList())
                                    >= capacity)) {
                clashes.add(List.of(against.get(0), next));
            }
            present.add(next);
        }
        return clashes;
    }

    static String line(Trip trip) {
        return Texts.format(Messages.Line, Plans.label(Plans.line(trip)));
    }
}

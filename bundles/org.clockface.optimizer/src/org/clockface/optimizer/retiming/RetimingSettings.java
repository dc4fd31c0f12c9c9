package org.clockface.optimizer.retiming;

import java.util.List;
import java.util.Objects;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanParts;
import org.clockface.model.io.InputException;
import org.clockface.optimizer.retiming.rules.Rule;

/**
 * What retiming is told.
 *
 * @param maxShift and {@code minLayover}: minutes
 * @param free whether the cost alone counts: no habit is kept, and waiting and regularity may get worse
 * @param waived single ones of the {@link Rule#HABITS}
 * @param fixedLines by their names
 * @param pinnedTrips by their ids in the source, or else in the plan, so that a pin holds in a copy of the timetable
 * @param timeLimit in seconds; null for none
 */
public record RetimingSettings(
        double maxShift,
        double minLayover,
        boolean free,
        List<Rule> waived,
        List<String> fixedLines,
        List<String> pinnedTrips,
        boolean allDays,
        long seed,
        Double timeLimit) {

    public static final RetimingSettings DEFAULT =
            new RetimingSettings(2, 3, false, List.of(), List.of(), List.of(), false, 1, null);

    /** Where a plan keeps them. */
    public static final PlanParts<RetimingSettings> PART =
            new PlanParts<>("org.clockface.optimizer.retiming", 1, RetimingSettings.class);

    public RetimingSettings {
        waived = List.copyOf(Objects.requireNonNullElse(waived, List.of()));
        fixedLines = Objects.requireNonNullElse(fixedLines, List.<String>of()).stream()
                .distinct()
                .toList();
        pinnedTrips = Objects.requireNonNullElse(pinnedTrips, List.<String>of()).stream()
                .distinct()
                .toList();
    }

    public static RetimingSettings of(Plan plan) throws InputException {
        return PART.read(plan).orElse(DEFAULT);
    }

    public RetimingSettings withFree(boolean isFree) {
        return new RetimingSettings(
                maxShift, minLayover, isFree, waived, fixedLines, pinnedTrips, allDays, seed, timeLimit);
    }

    public RetimingSettings withWaived(List<Rule> habits) {
        return new RetimingSettings(
                maxShift, minLayover, free, habits, fixedLines, pinnedTrips, allDays, seed, timeLimit);
    }

    public RetimingSettings withAllDays(boolean isOn) {
        return new RetimingSettings(maxShift, minLayover, free, waived, fixedLines, pinnedTrips, isOn, seed, timeLimit);
    }

    public RetimingSettings withPins(List<String> lines, List<String> trips) {
        return new RetimingSettings(maxShift, minLayover, free, waived, lines, trips, allDays, seed, timeLimit);
    }

    public boolean keeps(Rule habit) {
        return !free && !waived.contains(habit);
    }

    public void validate() throws InputException {
        InputException.require(maxShift >= 0 && maxShift <= 10, "The largest shift must be 0 to 10 minutes.");
        InputException.require(minLayover >= 0 && minLayover <= 120, "The least layover must be 0 to 120 minutes.");
        InputException.require(timeLimit == null || timeLimit > 0, "The time limit must be above 0 seconds.");
    }
}

package org.clockface.optimizer;

import java.util.Objects;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanParts;
import org.clockface.model.io.InputException;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.derive.ProblemEdits;
import org.clockface.optimizer.problem.Problem;

/**
 * What the optimizer is told.
 *
 * @param interval in minutes; null to have one proposed
 * @param window the part of the day that the problem is derived from, and that a solution is rolled out to; null for
 *     {@link #DAYTIME}, or with a proposed interval for the part of it that has a steady service
 * @param timeLimit in seconds
 * @param halfMinutes whether starts may lie on half minutes even where the interval is whole
 */
public record OptimizerSettings(
        Double interval,
        boolean halfMinutes,
        double alpha,
        TimeWindow window,
        Method method,
        double timeLimit,
        long seed,
        ProblemEdits edits) {
    public static final TimeWindow DAYTIME = new TimeWindow(7 * ClockTime.HOUR, 19 * ClockTime.HOUR);

    public static final OptimizerSettings DEFAULT =
            new OptimizerSettings(null, false, Problem.DEFAULT_ALPHA, null, Method.AUTO, 10, 1, ProblemEdits.NONE);

    /** Where a plan keeps them. */
    public static final PlanParts<OptimizerSettings> PART =
            new PlanParts<>("org.clockface.optimizer", 1, OptimizerSettings.class);

    /** How to search. */
    public enum Method {
        /** Branch and bound from a quickly found timetable. */
        AUTO,
        /** The published genetic algorithm alone. */
        GENETIC,
        /** The genetic algorithm, then branch and bound from its result, as published. */
        EXACT
    }

    public OptimizerSettings {

        Objects.requireNonNull(method);
        edits = Objects.requireNonNullElse(edits, ProblemEdits.NONE);
    }

    public static OptimizerSettings of(Plan plan) throws InputException {
        return PART.read(plan).orElse(DEFAULT);
    }

    public OptimizerSettings withInterval(Double minutes) {
        return new OptimizerSettings(minutes, halfMinutes, alpha, window, method, timeLimit, seed, edits);
    }

    public OptimizerSettings withWindow(TimeWindow hours) {
        return new OptimizerSettings(interval, halfMinutes, alpha, hours, method, timeLimit, seed, edits);
    }

    public OptimizerSettings withTimeLimit(double seconds) {
        return new OptimizerSettings(interval, halfMinutes, alpha, window, method, seconds, seed, edits);
    }

    public OptimizerSettings withHalfMinutes(boolean isOn) {
        return new OptimizerSettings(interval, isOn, alpha, window, method, timeLimit, seed, edits);
    }

    public OptimizerSettings withEdits(ProblemEdits others) {
        return new OptimizerSettings(interval, halfMinutes, alpha, window, method, timeLimit, seed, others);
    }

    public void validate() throws InputException {
        Problem.validate(Objects.requireNonNullElse(interval, 1.0), alpha);
        InputException.require(timeLimit > 0, "The time limit must be above 0 seconds.");
    }
}

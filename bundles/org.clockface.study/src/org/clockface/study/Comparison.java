package org.clockface.study;

import org.clockface.report.Cell;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;

/** Random valid timetables against optimized ones. Both have the same trips, and meet the same disturbances. */
public record Comparison(SimulationResult random, SimulationResult optimized) {
    /**
     * Random minus optimized. The interval joins three independent parts in squares: the spread of the random
     * timetables, that of the optimized ones, and that of the difference from run to run. It errs on the wide side.
     */
    public Estimate gain(Measure measure) {
        Estimate byRun = random.lessByRun(optimized, measure);
        double byTimetable =
                Math.hypot(marginOverTimetables(random, measure), marginOverTimetables(optimized, measure));
        return new Estimate(
                random.total().mean(measure) - optimized.total().mean(measure),
                Math.hypot(byRun.margin(), byTimetable));
    }

    private static double marginOverTimetables(SimulationResult result, Measure measure) {
        return result.runs() > result.perRun().size()
                ? result.total().get(measure).margin()
                : 0;
    }

    public String verdict() {
        if (random.runs() == 0 || optimized.runs() == 0) {
            return "No verdict: the runs ended in deadlocks.";
        }
        Estimate gain = gain(Measure.MEAN_DELAY);
        String change = "The mean delay is " + Cell.format(random.total().mean(Measure.MEAN_DELAY), 2)
                + " s with random timetables and "
                + Cell.format(optimized.total().mean(Measure.MEAN_DELAY), 2) + " s with optimized ones, a gain of "
                + gain.format(2) + " s.";
        if (Double.isNaN(gain.margin())) {
            return "One run allows no verdict. " + change;
        }
        if (Math.abs(gain.mean()) <= gain.margin()) {
            return "No effect of even headways can be told from chance. " + change;
        }
        return (gain.mean() > 0
                        ? "Even headways lower the delay on this network. "
                        : "Even headways raise the delay on this network. ")
                + change;
    }
}

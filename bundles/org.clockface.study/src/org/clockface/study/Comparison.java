package org.clockface.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.report.Cell;
import org.clockface.simulation.Doubt;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;

/**
 * Random valid timetables against optimized ones, in pairs that have the same trips and meet the same disturbances.
 *
 * @param gains random less optimized, with the interval over the pairs
 */
public record Comparison(SimulationResult random, SimulationResult optimized, int pairs, Map<Measure, Estimate> gains) {
    /** A gain in mean delay below this many seconds is none. */
    private static final double NEGLIGIBLE = 0.01;

    /** Looking again and again would find a gain by chance, so drawing stops only well beyond the interval. */
    private static final double MARGINS_TO_STOP = 1.5;

    /** A pair with a side that never came to its end counts in no gain. */
    public static Comparison of(List<SimulationResult> random, List<SimulationResult> optimized) {
        return new Comparison(
                SimulationResult.pool("Random", random),
                SimulationResult.pool("Optimized", optimized),
                random.size(),
                Arrays.stream(Measure.values())
                        .collect(Collectors.toMap(
                                measure -> measure,
                                measure -> Estimate.of(
                                        IntStream.range(0, random.size()).mapToDouble(pair -> random.get(pair)
                                                .lessByRun(optimized.get(pair), measure)
                                                .mean())))));
    }

    public Estimate gain(Measure measure) {
        return gains.get(measure);
    }

    public Optional<Doubt> doubt() {
        return optimized.doubt().or(random::doubt);
    }

    private boolean isNone() {
        return Math.abs(gain(Measure.MEAN_DELAY).mean())
                        + gain(Measure.MEAN_DELAY).margin()
                < NEGLIGIBLE;
    }

    /** Whether more pairs would tell nothing new. */
    boolean isSettled() {
        Estimate gain = gain(Measure.MEAN_DELAY);
        return doubt().isPresent()
                || Double.isNaN(gain.mean())
                || isNone()
                || Math.abs(gain.mean()) > MARGINS_TO_STOP * gain.margin();
    }

    /** In a word or two. */
    public String finding() {
        Estimate gain = gain(Measure.MEAN_DELAY);
        if (doubt().isPresent() || Double.isNaN(gain.margin())) {
            return "no verdict";
        }
        return isNone()
                ? "no effect"
                : Math.abs(gain.mean()) <= gain.margin() ? "within chance" : gain.mean() > 0 ? "a gain" : "a loss";
    }

    public String verdict() {
        Estimate gain = gain(Measure.MEAN_DELAY);
        if (Double.isNaN(gain.mean())) {
            return "No verdict: the runs ended in deadlocks.";
        }
        if (doubt().isPresent()) {
            return "No verdict. " + doubt().orElseThrow().describe();
        }
        String change = "The mean delay is " + Cell.format(random.total().mean(Measure.MEAN_DELAY), 2)
                + " s with random timetables and "
                + Cell.format(optimized.total().mean(Measure.MEAN_DELAY), 2) + " s with optimized ones, a gain of "
                + gain.format(2) + " s.";
        if (Double.isNaN(gain.margin())) {
            return "One pair of timetables allows no verdict. " + change;
        }
        if (isNone()) {
            return "Even headways have no effect on the delay of this network. " + change;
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

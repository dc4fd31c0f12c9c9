package org.clockface.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.text.Texts;
import org.clockface.simulation.Doubt;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;
import org.clockface.study.internal.Messages;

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
            return Messages.NoVerdict;
        }
        return isNone()
                ? Messages.NoEffect
                : Math.abs(gain.mean()) <= gain.margin()
                        ? Messages.WithinChance
                        : gain.mean() > 0 ? Messages.GainInline : Messages.Loss;
    }

    public String verdict() {
        Estimate gain = gain(Measure.MEAN_DELAY);
        if (Double.isNaN(gain.mean())) {
            return Messages.NoVerdictRunsEnded;
        }
        if (doubt().isPresent()) {
            return Texts.format(Messages.NoVerdictValue, doubt().orElseThrow().describe());
        }
        String change = Texts.format(
                Messages.MeanDelayIsS,
                Texts.fixed(random.total().mean(Measure.MEAN_DELAY), 2),
                Texts.fixed(optimized.total().mean(Measure.MEAN_DELAY), 2),
                gain.format(2));
        if (Double.isNaN(gain.margin())) {
            return Texts.format(Messages.OnePairOfTimetablesAllows, change);
        }
        if (isNone()) {
            return Texts.format(Messages.EvenHeadwaysHaveNoEffect, change);
        }
        if (Math.abs(gain.mean()) <= gain.margin()) {
            return Texts.format(Messages.NoEffectOfEvenHeadways, change);
        }
        return gain.mean() > 0
                ? Texts.format(Messages.EvenHeadwaysLowerDelay, change)
                : Texts.format(Messages.EvenHeadwaysRaiseDelay, change);
    }
}

package org.clockface.model.snapshot;

import java.util.Arrays;
import java.util.Objects;
import org.clockface.model.Timing;
import org.clockface.model.values.IntSequence;

/** The times of each call, in seconds after the first departure, and the calls whose times are estimates. */
public record TimingData(
        IntSequence arrivals, IntSequence departures, IntSequence estimatedArrivals, IntSequence estimatedDepartures) {
    public static TimingData of(Timing timing) {
        IntSequence dwells = timing.getDwellSeconds();
        int[] arrivals = new int[dwells.size()];
        int[] departures = new int[dwells.size()];
        arrivals[0] = -dwells.get(0);
        for (int call = 1; call < arrivals.length; call++) {
            arrivals[call] = departures[call - 1] + timing.getRunSeconds().get(call - 1);
            departures[call] = arrivals[call] + dwells.get(call);
        }
        return new TimingData(
                IntSequence.of(arrivals),
                IntSequence.of(departures),
                Objects.requireNonNullElse(timing.getEstimatedArrivals(), IntSequence.EMPTY),
                Objects.requireNonNullElse(timing.getEstimatedDepartures(), IntSequence.EMPTY));
    }

    /** From times on any common base, none of them estimated. */
    public static TimingData of(int[] arrivals, int[] departures) {
        int start = departures[0];
        return new TimingData(
                IntSequence.of(Arrays.stream(arrivals).map(time -> time - start)),
                IntSequence.of(Arrays.stream(departures).map(time -> time - start)),
                IntSequence.EMPTY,
                IntSequence.EMPTY);
    }

    public TimingData withEstimates(IntSequence atArrivals, IntSequence atDepartures) {
        return new TimingData(arrivals, departures, atArrivals, atDepartures);
    }

    public int runSecondsTo(int call) {
        return arrivals.get(call) - departures.get(call - 1);
    }

    public int dwellSeconds(int call) {
        return departures.get(call) - arrivals.get(call);
    }
}

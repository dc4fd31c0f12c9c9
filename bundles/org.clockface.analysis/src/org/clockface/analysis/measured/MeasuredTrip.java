package org.clockface.analysis.measured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.IntSequence;

/**
 * A planned trip on one day, with the times that were recorded of it.
 *
 * @param arrivals and {@code departures}: by call, in seconds from the start of the day, or {@link #NONE}
 */
public record MeasuredTrip(TripData planned, int[] arrivals, int[] departures) {
    public static final int NONE = Integer.MIN_VALUE;

    /** With no time yet. */
    public static MeasuredTrip of(TripData planned) {
        int[] none = new int[planned.variant().calls().size()];
        Arrays.fill(none, NONE);
        return new MeasuredTrip(planned, none, none.clone());
    }

    /** Whether a departure was recorded. That from the last call belongs to no trip. */
    public boolean leaves(int call) {
        return call < departures.length - 1 && departures[call] != NONE;
    }

    /** Of a recorded departure; below 0 where it was early. */
    public int delay(int call) {
        return departures[call] - planned.departure(call);
    }

    /** The departure, or at the last call the arrival. */
    public int time(int call) {
        return call < departures.length - 1 ? departures[call] : arrivals[call];
    }

    /** The same by the plan. */
    public int plannedTime(int call) {
        return call < departures.length - 1 ? planned.departure(call) : planned.arrival(call);
    }

    /** Whether both ends of the way from the call to the next have their {@link #time}, and in that order. */
    public boolean covers(int call) {
        return time(call) != NONE && time(call + 1) >= time(call);
    }

    /** The trip as it ran. A call without a record keeps the delay of the one before, and is marked as estimated. */
    public TripData asRun() {
        int calls = arrivals.length;
        int[] in = new int[calls];
        int[] out = new int[calls];
        int delay = IntStream.range(0, calls)
                .filter(call -> time(call) != NONE)
                .map(call -> time(call) - plannedTime(call))
                .findFirst()
                .orElse(0);
        for (int call = 0; call < calls; call++) {
            int earliest = call == 0 ? 0 : out[call - 1];
            delay = time(call) == NONE ? delay : time(call) - plannedTime(call);
            out[call] = Math.max(earliest, plannedTime(call) + delay);
            in[call] = call == 0
                    ? out[0]
                    : Math.max(
                            earliest,
                            Math.min(
                                    out[call],
                                    arrivals[call] != NONE ? arrivals[call] : planned.arrival(call) + delay));
        }
        TimingData timing = TimingData.of(in, out)
                .withEstimates(
                        IntSequence.of(IntStream.range(1, calls).filter(call -> arrivals[call] == NONE)),
                        IntSequence.of(IntStream.range(0, calls - 1).filter(call -> departures[call] == NONE)));
        return new TripData(
                planned.id(), planned.code(), planned.name(), planned.variant(), timing, out[0], "", planned.vehicle());
    }
}

package org.clockface.exchange.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.Line;
import org.clockface.model.Platform;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;

/**
 * A trip's stop times, ordered, mended and completed.
 *
 * @param isDeadRun whether nobody can ride it. It then keeps all its stops; otherwise those that it passes are left out
 */
public record CallSequence(List<Platform> platforms, int start, TimingData timing, boolean isDeadRun) {
    public static final int NO_TIME = -1;

    /** A stop as the source gives it. It is served where passengers may board or alight. */
    public record StopTime(int sequence, Platform platform, int arrival, int departure, boolean isServed) {}

    /** Why a trip cannot be read: the cause as {@link Findings} takes it, and the place in its sequence, or -1. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        private final int sequence;

        Refusal(String cause, int sequence) {
            super(cause, null, false, false);
            this.sequence = sequence;
        }

        public int sequence() {
            return sequence;
        }
    }

    /** The trip is named by its id in the findings. */
    public static CallSequence of(List<StopTime> rows, String id, Line line, Findings findings) throws Refusal {
        List<StopTime> calls = ordered(rows, id, line, findings);
        if (calls.size() < 2) {
            throw new Refusal(Messages.TripsWithFewerThanTwo, -1);
        }
        if (calls.get(0).departure() == NO_TIME || calls.get(calls.size() - 1).arrival() == NO_TIME) {
            throw new Refusal(Messages.TripsWithNoFirst, -1);
        }
        int[] arrivals = calls.stream().mapToInt(StopTime::arrival).toArray();
        int[] departures = calls.stream().mapToInt(StopTime::departure).toArray();
        if (calls.stream().anyMatch(call -> call.arrival() == NO_TIME)) {
            interpolate(calls.stream().map(StopTime::platform).toList(), arrivals, departures);
            findings.add(Findings.Kind.REPAIRED, Messages.TripsWithBlankTimesInterpolated, id, line);
        }
        int[] served = served(calls);
        boolean isDeadRun = served.length < 2;
        int[] kept = isDeadRun ? IntStream.range(0, calls.size()).toArray() : served;
        for (int passed = kept.length; passed < calls.size(); passed++) {
            findings.add(Findings.Kind.INFERRED, Messages.StopsThatArePassedSince, "", line);
        }
        IntSequence blank = IntSequence.of(
                IntStream.range(0, kept.length).filter(i -> calls.get(kept[i]).arrival() == NO_TIME));
        return new CallSequence(
                Arrays.stream(kept).mapToObj(call -> calls.get(call).platform()).toList(),
                departures[kept[0]],
                TimingData.of(
                                Arrays.stream(kept).map(call -> arrivals[call]).toArray(),
                                Arrays.stream(kept)
                                        .map(call -> departures[call])
                                        .toArray())
                        .withEstimates(blank, blank),
                isDeadRun);
    }

    /** The places of the calls that take passengers. A turn between two calls at one platform stays, since a link must lead somewhere. */
    private static int[] served(List<StopTime> calls) {
        IntStream.Builder served = IntStream.builder();
        int last = -1;
        for (int call = 0; call < calls.size(); call++) {
            if (calls.get(call).isServed()) {
                if (last >= 0 && calls.get(last).platform() == calls.get(call).platform()) {
                    served.add((last + call) / 2);
                }
                served.add(call);
                last = call;
            }
        }
        return served.build().toArray();
    }

    /** In order of sequence, with both times or neither, rising, and with no stop twice running. */
    private static List<StopTime> ordered(List<StopTime> rows, String id, Line line, Findings findings) throws Refusal {
        rows.sort(Comparator.comparingInt(StopTime::sequence));
        List<StopTime> calls = new ArrayList<>();
        int latest = 0;
        for (StopTime row : rows) {
            int arrival = pastMidnight(row.arrival() == NO_TIME ? row.departure() : row.arrival(), latest);
            int departure = pastMidnight(
                    row.departure() == NO_TIME ? row.arrival() : row.departure(), Math.max(latest, arrival));
            if (departure > Math.max(row.arrival(), row.departure())) {
                findings.add(Findings.Kind.REPAIRED, Messages.TimesThatWrapAtMidnight, id, line);
            }
            if (arrival != NO_TIME && (arrival < latest || departure < arrival)) {
                throw new Refusal(Messages.TripsWhoseTimesRunBackwards, row.sequence());
            }
            latest = Math.max(latest, departure);
            StopTime previous = calls.isEmpty() ? null : calls.get(calls.size() - 1);
            if (previous != null && previous.sequence() == row.sequence()) {
                throw new Refusal(Messages.TripsWithRepeatedSequenceNumber, row.sequence());
            }
            boolean isJoined = previous != null && previous.platform() == row.platform();
            if (isJoined) {
                calls.remove(calls.size() - 1);
                arrival = previous.arrival() == NO_TIME ? arrival : previous.arrival();
                departure = Math.max(departure, previous.departure());
                findings.add(Findings.Kind.REPAIRED, Messages.StopsListedTwiceRunningJoined, id, line);
            }
            calls.add(new StopTime(
                    row.sequence(),
                    row.platform(),
                    arrival,
                    departure,
                    row.isServed() || isJoined && previous.isServed()));
        }
        return calls;
    }

    private static int pastMidnight(int time, int latest) {
        return time != NO_TIME && latest - time > ClockTime.DAY * 3 / 4 ? time + ClockTime.DAY : time;
    }

    private static void interpolate(List<Platform> platforms, int[] arrivals, int[] departures) {
        boolean placed = platforms.stream().allMatch(platform -> platform.getPosition() != null);
        double[] along = new double[arrivals.length];
        int known = 0;
        for (int call = 1; call < arrivals.length; call++) {
            along[call] = along[call - 1]
                    + (placed
                            ? Math.max(
                                    1,
                                    platforms
                                            .get(call - 1)
                                            .getPosition()
                                            .metresTo(platforms.get(call).getPosition()))
                            : 1);
            if (arrivals[call] == NO_TIME) {
                continue;
            }
            for (int blank = known + 1; blank < call; blank++) {
                double share = (along[blank] - along[known]) / (along[call] - along[known]);
                arrivals[blank] = departures[known] + (int) Math.round(share * (arrivals[call] - departures[known]));
                departures[blank] = arrivals[blank];
            }
            known = call;
        }
    }
}

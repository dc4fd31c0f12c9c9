package org.clockface.exchange.gtfs.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.read.FeedTrip.StopTime;
import org.clockface.model.Platform;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;

/**
 * A trip's stop times, ordered, mended and completed.
 *
 * @param isDeadRun whether nobody can ride it. It then keeps all its stops; otherwise those that it passes are left out
 */
record CallSequence(List<Platform> platforms, int start, TimingData timing, boolean isDeadRun) {
    /** Empty where the trip has been rejected. */
    static Optional<CallSequence> of(FeedTrip trip, Findings findings) {
        List<StopTime> calls = ordered(trip, findings);
        if (calls.size() < 2) {
            trip.reject("trips with fewer than two stops", "stop_times.txt");
        } else if (calls.get(0).departure() == FeedRow.NO_TIME
                || calls.get(calls.size() - 1).arrival() == FeedRow.NO_TIME) {
            trip.reject("trips with no first or no final time", "stop_times.txt");
        }
        if (trip.fault().isPresent()) {
            return Optional.empty();
        }
        int[] arrivals = calls.stream().mapToInt(StopTime::arrival).toArray();
        int[] departures = calls.stream().mapToInt(StopTime::departure).toArray();
        if (calls.stream().anyMatch(call -> call.arrival() == FeedRow.NO_TIME)) {
            interpolate(calls.stream().map(StopTime::platform).toList(), arrivals, departures);
            findings.add(
                    Findings.Kind.REPAIRED,
                    "trips with blank times, interpolated by distance and marked as estimated",
                    trip.id,
                    trip.line);
        }
        int[] served = served(calls);
        boolean isDeadRun = served.length < 2;
        int[] kept = isDeadRun ? IntStream.range(0, calls.size()).toArray() : served;
        for (int passed = kept.length; passed < calls.size(); passed++) {
            findings.add(
                    Findings.Kind.INFERRED, "stops that are passed, since nobody may board or alight", "", trip.line);
        }
        IntSequence blank = IntSequence.of(
                IntStream.range(0, kept.length).filter(i -> calls.get(kept[i]).arrival() == FeedRow.NO_TIME));
        return Optional.of(new CallSequence(
                Arrays.stream(kept).mapToObj(call -> calls.get(call).platform()).toList(),
                departures[kept[0]],
                TimingData.of(
                                Arrays.stream(kept).map(call -> arrivals[call]).toArray(),
                                Arrays.stream(kept)
                                        .map(call -> departures[call])
                                        .toArray())
                        .withEstimates(blank, blank),
                isDeadRun));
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
    private static List<StopTime> ordered(FeedTrip trip, Findings findings) {
        trip.stopTimes.sort(Comparator.comparingInt(StopTime::sequence));
        List<StopTime> calls = new ArrayList<>();
        int latest = 0;
        for (StopTime row : trip.stopTimes) {
            int arrival = pastMidnight(row.arrival() == FeedRow.NO_TIME ? row.departure() : row.arrival(), latest);
            int departure = pastMidnight(
                    row.departure() == FeedRow.NO_TIME ? row.arrival() : row.departure(), Math.max(latest, arrival));
            if (departure > Math.max(row.arrival(), row.departure())) {
                findings.add(
                        Findings.Kind.REPAIRED,
                        "times that wrap at midnight, counted on past 24:00",
                        trip.id,
                        trip.line);
            }
            if (arrival != FeedRow.NO_TIME && (arrival < latest || departure < arrival)) {
                trip.reject("trips whose times run backwards", "stop_times.txt, stop_sequence " + row.sequence());
            }
            latest = Math.max(latest, departure);
            StopTime previous = calls.isEmpty() ? null : calls.get(calls.size() - 1);
            if (previous != null && previous.sequence() == row.sequence()) {
                trip.reject("trips with a repeated sequence number", "stop_times.txt, stop_sequence " + row.sequence());
            }
            boolean isJoined = previous != null && previous.platform() == row.platform();
            if (isJoined) {
                calls.remove(calls.size() - 1);
                arrival = previous.arrival() == FeedRow.NO_TIME ? arrival : previous.arrival();
                departure = Math.max(departure, previous.departure());
                findings.add(
                        Findings.Kind.REPAIRED,
                        "stops listed twice running, joined into one dwell",
                        trip.id,
                        trip.line);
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
        return time != FeedRow.NO_TIME && latest - time > ClockTime.DAY * 3 / 4 ? time + ClockTime.DAY : time;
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
            if (arrivals[call] == FeedRow.NO_TIME) {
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

package org.clockface.editing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Depot;
import org.clockface.model.RouteStep;
import org.clockface.model.Station;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.lists.Sequences;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Gives a variant another route, and fits its timings to it. Trips keep their time at the first call that stays, and
 * their speed between any two. Make one before the links of the old route change.
 */
public final class RouteChange {
    private static final int ROUND_SECONDS = 30;

    /** A run time from distance includes the stop, as in feeds that give no dwell. */
    private static final double STOP_SECONDS = 20;

    private final PlanBuilder builder;
    private final Variant variant;
    private final List<Station> oldStations;
    private final double[] oldMetres;

    public RouteChange(PlanBuilder builder, Variant variant) {
        this.builder = builder;
        this.variant = variant;
        oldStations = Plans.stations(variant);
        oldMetres = builder.links().metresToCalls(variant, Tracks.USUAL_METRES);
    }

    /** Times for the usual vehicle of the line's mode, each run rounded up to half a minute. */
    public static TimingData fromDistance(LinkIndex links, Variant variant) {
        double[] metres = links.metresToCalls(variant, Tracks.USUAL_METRES);
        int[] times = new int[metres.length];
        for (int call = 1; call < times.length; call++) {
            times[call] = times[call - 1] + runSeconds(variant, metres[call] - metres[call - 1]);
        }
        return TimingData.of(times, times);
    }

    private static int runSeconds(Variant variant, double metres) {
        double seconds = VehicleData.usualFor(variant.getLine().getMode()).secondsFor(metres) + STOP_SECONDS;
        return ROUND_SECONDS * (int) Math.ceil(seconds / ROUND_SECONDS);
    }

    /** The steps must be joined by links. Those before the first call and after the last are dropped, unless they lead to a depot. */
    public void apply(List<RouteStep> wanted) throws InputException {
        List<RouteStep> steps = new ArrayList<>(wanted);
        Texts.require(
                steps.stream().filter(Plans::isCall).count() >= 2, Messages.RouteWouldHaveFewer, Labels.of(variant));
        for (int end = 0; end < 2; end++) {
            while (!Plans.isCall(steps.get(0)) && !(steps.get(0).getPoint() instanceof Depot)) {
                steps.remove(0);
            }
            Collections.reverse(steps);
        }
        if (!EcoreUtil.equals(steps, variant.getSteps())) {
            variant.getSteps().clear();
            variant.getSteps().addAll(steps);
        }
        int[] kept = Sequences.match(oldStations, Plans.stations(variant));
        if (kept.length != oldStations.size() || Arrays.stream(kept).anyMatch(call -> call < 0)) {
            double[] metres = builder.links().metresToCalls(variant, Tracks.USUAL_METRES);
            Map<Timing, Integer> shifts = new HashMap<>();
            variant.getTimings().forEach(timing -> shifts.put(timing, retime(timing, kept, metres)));
            for (Trip trip : Plans.trips(builder.plan())
                    .filter(each -> shifts.getOrDefault(each.getTiming(), 0) != 0)
                    .toList()) {
                TripStarts.shift(List.of(trip), shifts.get(trip.getTiming()));
            }
        }
    }

    /** Returns how much later trips now start. */
    private int retime(Timing timing, int[] kept, double[] metres) {
        TimingData old = TimingData.of(timing);
        int[] runs = IntStream.range(1, kept.length)
                .map(call -> runSeconds(variant, metres[call] - metres[call - 1]))
                .toArray();
        int[] anchors =
                IntStream.range(0, kept.length).filter(call -> kept[call] >= 0).toArray();
        for (int i = 1; i < anchors.length; i++) {
            int from = anchors[i - 1];
            int to = anchors[i];
            int seconds = old.arrivals().get(kept[to]) - old.departures().get(kept[from]);
            double stretch = to - from == 1 && kept[to] - kept[from] == 1
                    ? 1
                    : (metres[to] - metres[from]) / (oldMetres[kept[to]] - oldMetres[kept[from]]);
            share(seconds, stretch, Arrays.copyOfRange(metres, from, to + 1), runs, from);
        }
        timing.setRunSeconds(IntSequence.of(runs));
        timing.setDwellSeconds(IntSequence.of(Arrays.stream(kept).map(call -> call < 0 ? 0 : old.dwellSeconds(call))));
        timing.setEstimatedArrivals(estimated(kept, old.estimatedArrivals()));
        timing.setEstimatedDepartures(estimated(kept, old.estimatedDepartures()));
        return anchors.length == 0
                ? 0
                : old.departures().get(kept[anchors[0]])
                        - TimingData.of(timing).departures().get(anchors[0]);
    }

    /** Shares the stretched seconds by distance, in half minutes where they were so and each run can have one. */
    private static void share(int seconds, double stretch, double[] metres, int[] runs, int firstRun) {
        int pieces = metres.length - 1;
        int unit = seconds % ROUND_SECONDS == 0 && seconds * stretch >= ROUND_SECONDS * pieces ? ROUND_SECONDS : 1;
        int units = (int) Math.round(seconds * stretch / unit);
        int least = units >= pieces ? 1 : 0;
        int done = 0;
        for (int piece = 1; piece <= pieces; piece++) {
            int byDistance = (int) Math.round(units * (metres[piece] - metres[0]) / (metres[pieces] - metres[0]));
            int upTo = Math.max(done + least, Math.min(units - least * (pieces - piece), byDistance));
            runs[firstRun + piece - 1] = unit * (upTo - done);
            done = upTo;
        }
    }

    private static IntSequence estimated(int[] kept, IntSequence before) {
        IntSequence calls = IntSequence.of(
                IntStream.range(0, kept.length).filter(call -> kept[call] >= 0 && before.contains(kept[call])));
        return calls.size() == 0 ? null : calls;
    }
}

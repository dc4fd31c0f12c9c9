package org.clockface.optimizer.derive;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.TripData;
import org.clockface.optimizer.problem.Problem;

/**
 * Today's lines at one interval. What is too rare for a trip in each interval keeps today's times: whole lines, and the
 * trips to stations that would otherwise lose their service.
 */
final class IntervalFit {

    /** By how much a branch's or short turn's share of its line may change, and how much of a line may stay irregular. */
    private static final double SHARE_TOLERANCE = 0.1;

    /** Two hours are proposed only where more than this share of the trips fits no shorter interval. */
    private static final double MUCH = 0.25;

    /** A line that runs this rarely against a given interval and the busiest line would be multiplied beyond sense. */
    private static final double RARE = 0.2;

    private final List<LineService> lines;
    private final double interval;
    private final double intervals;
    private final Map<LineService, int[]> shares = new IdentityHashMap<>();
    private final Set<List<TripData>> unchanged = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A given interval takes in every line and branch that it can. A proposed one takes only the lines whose service it keeps. */
    IntervalFit(List<LineService> lines, double minutes, double interval, boolean isGiven) {
        this.lines = lines;
        this.interval = interval;
        intervals = minutes / interval;
        double busiest = lines.stream()
                .mapToDouble(line -> line.directions().get(0).trips())
                .max()
                .orElseThrow();
        do {
            for (LineService line : lines) {
                int most = line.directions().get(0).trips();
                shares.put(
                        line,
                        line.share(
                                (line.trips() - unchanged(line)) / intervals,
                                isGiven
                                        ? line.branches(intervals)
                                        : new int[line.relations().size()]));
                if (unchanged(line) == line.trips()
                        || (isGiven ? most < RARE * Math.min(intervals, busiest) : !keepsTrips(line))) {
                    shares.put(line, new int[line.relations().size()]);
                    line.patterns().forEach(unchanged::add);
                }
            }
        } while (keepLastServices());
    }

    /** The shortest of those that keep the most. */
    static IntervalFit best(List<LineService> lines, double minutes) {
        int trips = lines.stream().mapToInt(LineService::trips).sum();
        IntervalFit best = null;
        for (double interval : DerivedProblem.USUAL_INTERVALS) {
            if (best != null && best.misfitTrips() <= (interval > 60 ? MUCH * trips : 0)) {
                break;
            }
            IntervalFit fit = new IntervalFit(lines, minutes, interval, false);
            if (fit.routes() > 0
                    && fit.routes() <= Problem.MAX_JOURNEYS
                    && (best == null || fit.cost() < best.cost())) {
                best = fit;
            }
        }
        return best != null ? best : new IntervalFit(lines, minutes, 60, true);
    }

    private boolean keepLastServices() {
        Set<StationData> served = lines.stream()
                .flatMap(line -> patterns(line).stream())
                .flatMap(IntervalFit::stations)
                .collect(Collectors.toSet());
        return unchanged.addAll(lines.stream()
                .flatMap(LineService::patterns)
                .filter(pattern -> !stations(pattern).allMatch(served::contains))
                .toList());
    }

    private static Stream<StationData> stations(List<TripData> pattern) {
        return pattern.get(0).variant().calls().stream().map(PointData::station);
    }

    double interval() {
        return interval;
    }

    /** The pattern of each of the line's trips in an interval. */
    List<List<TripData>> patterns(LineService line) {
        return line.patterns(shares.get(line));
    }

    boolean keepsTimes(List<TripData> pattern) {
        return unchanged.contains(pattern);
    }

    private int routes() {
        return lines.stream().mapToInt(line -> patterns(line).size()).sum();
    }

    private int unchanged(LineService line) {
        return line.patterns().filter(unchanged::contains).mapToInt(List::size).sum();
    }

    private boolean keepsTrips(LineService line) {
        return LineService.isKept(line.trips(), patterns(line).size() * intervals + unchanged(line));
    }

    /** Whether each of its relations has about the part of the periodic trips that it has of today's. */
    boolean keepsShares(LineService line) {
        double today = line.relations().stream().mapToInt(Relation::trips).sum();
        double planned = patterns(line).size();
        return planned == 0
                || IntStream.range(0, line.relations().size()).allMatch(i -> {
                    Relation relation = line.relations().get(i);
                    return Math.abs(relation.trips() / today
                                    - shares.get(line)[i] * relation.sides().size() / planned)
                            <= SHARE_TOLERANCE + 1e-9;
                });
    }

    private int misfitTrips() {
        return lines.stream()
                .filter(line -> !keepsShares(line) || unchanged(line) > SHARE_TOLERANCE * line.trips())
                .mapToInt(LineService::trips)
                .sum();
    }

    /** A line that is left as it is counts double. */
    private int cost() {
        return misfitTrips()
                + lines.stream()
                        .filter(line -> unchanged(line) == line.trips())
                        .mapToInt(LineService::trips)
                        .sum();
    }
}

package org.clockface.regularity.judging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.TimeWindow;
import org.clockface.regularity.SectionResult;
import org.clockface.regularity.Structure;
import org.clockface.regularity.Tolerances;
import org.clockface.regularity.TripClass;
import org.clockface.regularity.Verdict;
import org.clockface.regularity.judging.AlignedTrip.Run;

/** Classes the trips of a service between two of its key stations. */
public final class SectionJudge {
    /** A trip's claim to a slot. */
    private record Claim(int trip, int slot, boolean strict, int distance) {}

    /** Settles a tie by the trips themselves, so that their order in the input does not. */
    private static final Comparator<TripData> LONGEST_FIRST = Comparator.comparingInt(
                    (TripData trip) -> -trip.variant().lastCall())
            .thenComparingInt(TripData::start)
            .thenComparingInt(TripData::end);

    private final ServicePattern pattern;
    private final Tolerances tolerances;
    private final int from;
    private final int to;
    private final double interval;
    private final int hour;
    private final int slotZero;

    public SectionJudge(ServicePattern pattern, int from, int to, int hour) {
        this.pattern = pattern;
        this.from = from;
        this.to = to;
        this.hour = hour;
        tolerances = pattern.tolerances();
        interval = pattern.service().intervalSeconds() / 60.0;
        slotZero = 60 * hour + pattern.service().stops().get(from).leaving();
    }

    /** Under a fixed range, the trips that neither leave in it nor hold one of its slots are left out. */
    public SectionResult judge(List<AlignedTrip> ofService, TimeWindow range) {
        List<AlignedTrip> trips = ofService.stream()
                .filter(trip -> trip.callsAt(from) && trip.callsAt(to))
                .toList();
        List<Run> runs =
                trips.stream().map(trip -> trip.run(pattern, from, to, hour)).toList();
        Claim[] held = new Claim[trips.size()];
        SortedSet<Integer> filled = new TreeSet<>();
        IntStream.range(0, trips.size())
                .boxed()
                .flatMap(trip -> claims(trip, runs.get(trip)))
                .sorted(Comparator.comparing((Claim claim) -> !claim.strict())
                        .thenComparingInt(Claim::distance)
                        .thenComparingInt(claim -> runs.get(claim.trip()).departure())
                        .thenComparing(claim -> runs.get(claim.trip()).structure())
                        .thenComparing(claim -> trips.get(claim.trip()).trip(), LONGEST_FIRST))
                .forEachOrdered(claim -> {
                    if (held[claim.trip()] == null && filled.add(claim.slot())) {
                        held[claim.trip()] = claim;
                    }
                });

        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < trips.size(); i++) {
            Run run = runs.get(i);
            if (isIn(range, held[i] == null ? run.departure() : minute(held[i].slot()))) {
                verdicts.add(new Verdict(
                        trips.get(i).trip(),
                        trips.get(i).alignment().calls(),
                        from,
                        to,
                        run.departure(),
                        minute(
                                held[i] != null
                                        ? held[i].slot()
                                        : (int) Math.round((run.departure() - slotZero) / interval)),
                        run.travelDeviation(),
                        run.differingStops(),
                        run.structure(),
                        tripClass(run, held[i])));
            }
        }
        int[] slots = slots(filled, range).toArray();
        return new SectionResult(
                pattern.stationName(from),
                pattern.stationName(to),
                from,
                to,
                verdicts,
                (int) Math.floor(tolerances.minRangeHours() * 60 / interval + 1e-9),
                slots.length,
                Arrays.stream(slots)
                        .filter(slot -> !filled.contains(slot))
                        .mapToObj(this::minute)
                        .toList());
    }

    /** Whether the run could hold a slot, whatever other trips do. */
    boolean fitsSlot(Run run) {
        return claims(0, run).findAny().isPresent();
    }

    double minutesFromSlot(Run run) {
        return Math.abs(Math.IEEEremainder(run.departure() - slotZero, interval));
    }

    private IntStream slots(SortedSet<Integer> filled, TimeWindow range) {
        if (range != null) {
            return slotsAround(range.from() / 60.0, range.to() / 60.0).filter(slot -> isIn(range, minute(slot)));
        }
        return filled.isEmpty() ? IntStream.empty() : IntStream.rangeClosed(filled.first(), filled.last());
    }

    private static boolean isIn(TimeWindow range, int minute) {
        return range == null || range.from() <= 60 * minute && 60 * minute <= range.to();
    }

    private Stream<Claim> claims(int trip, Run run) {
        if (run.structure() == Structure.OUTLIER) {
            return Stream.empty();
        }
        Tolerances.Window window = tolerances.departure();
        return slotsAround(
                        run.departure() - Math.max(0, window.latest()),
                        run.departure() - Math.min(0, window.earliest()))
                .mapToObj(slot -> {
                    int atStart = run.departure() - minute(slot);
                    int atEnd = atStart + run.travelDeviation();
                    boolean strict = atStart == 0 && run.structure() == Structure.STRICT;
                    boolean loose =
                            window.contains(atStart) && tolerances.arrival().contains(atEnd);
                    return strict || loose ? new Claim(trip, slot, strict, Math.abs(atStart) + Math.abs(atEnd)) : null;
                })
                .filter(Objects::nonNull);
    }

    private IntStream slotsAround(double firstMinute, double lastMinute) {
        return IntStream.rangeClosed((int) Math.floor((firstMinute - slotZero) / interval), (int)
                Math.ceil((lastMinute - slotZero) / interval));
    }

    /** An interval of 7.5 minutes gives the printed minutes 0, 7, 15, 22. */
    private int minute(int slot) {
        return slotZero + (int) Math.floor(slot * interval + 1e-9);
    }

    private TripClass tripClass(Run run, Claim held) {
        if (held != null) {
            return held.strict() ? TripClass.REGULAR_STRICT : TripClass.REGULAR_LOOSE;
        }
        boolean reinforces = reinforces(run.departure());
        return switch (run.structure()) {
            case STRICT -> reinforces ? TripClass.REINFORCEMENT_STRICT : TripClass.OFF_INTERVAL_STRICT;
            case LOOSE -> reinforces ? TripClass.REINFORCEMENT_LOOSE : TripClass.OFF_INTERVAL_LOOSE;
            case OUTLIER -> TripClass.OUTLIER;
        };
    }

    private boolean reinforces(int departure) {
        return tolerances.fractions().stream().anyMatch(n -> IntStream.range(1, n)
                .anyMatch(k -> Math.abs(Math.IEEEremainder(departure - slotZero - k * interval / n, interval))
                        <= tolerances.reinforcementMargin() + 1e-9));
    }
}

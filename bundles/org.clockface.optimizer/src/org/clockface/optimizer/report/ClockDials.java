package org.clockface.optimizer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.optimizer.problem.Problem;
import org.clockface.report.Content;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;

/** Draws a clock face for each shared platform: one turn is the interval, and each departure is a mark on the rim. */
public final class ClockDials {
    private static final int MAX_DIALS = 24;
    private static final double RADIUS = 42;
    private static final double ROW_HEIGHT = 166;
    private static final double DIAL_WIDTH = 132;

    /** A departure, as a share of the interval. */
    private record Hand(double share, String line, String colour) {}

    private final Problem problem;
    private final Optional<DerivedProblem> derived;
    private final UnaryOperator<String> names;
    private final Map<String, List<Problem.Departure>> platforms;
    private final Map<String, List<Hand>> today = new HashMap<>();
    private final List<String> colours;

    /** With a derived problem, today's departures stand beside the new ones. Of platforms that the same journeys serve , the first stands for all. */
    public ClockDials(Problem problem, Optional<DerivedProblem> derived) {
        this.problem = problem;
        this.derived = derived;
        names = derived.map(DerivedProblem::platformNames).orElse(id -> id);
        colours = derived.map(known -> known.routes().stream()
                        .map(route -> Palette.ofLine(route.variant().line()))
                        .toList())
                .orElseGet(() -> problem.journeys().stream()
                        .map(journey -> Palette.ofLine(null, journey.line()))
                        .toList());
        Set<List<Integer>> seen = new HashSet<>();
        platforms = problem.departures().entrySet().stream()
                .filter(each -> each.getValue().size() > 1
                        && seen.add(each.getValue().stream()
                                .map(Problem.Departure::journey)
                                .toList()))
                .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                .limit(MAX_DIALS)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one, LinkedHashMap::new));
        derived.ifPresent(this::readToday);
    }

    private int sampleStart() {
        TimeWindow window = derived.orElseThrow().window();
        return window.from() + Math.min(ClockTime.HOUR, (window.to() - window.from()) / 2);
    }

    private void readToday(DerivedProblem known) {
        for (TripData trip : known.day().trips()) {
            for (int call = 0; call < trip.variant().lastCall(); call++) {
                double share = (double) (trip.departure(call) - sampleStart())
                        / problem.grid().seconds();
                if (share >= 0 && share < 1) {
                    today.computeIfAbsent(trip.variant().calls().get(call).id(), key -> new ArrayList<>())
                            .add(new Hand(
                                    share,
                                    trip.variant().line().label(),
                                    Palette.ofLine(trip.variant().line())));
                }
            }
        }
    }

    public String colour(int journey) {
        return colours.get(journey);
    }

    /** Empty where no platform is shared. */
    public Optional<Content.Chart> chart(IntSequence starts) {
        String before = derived.isPresent()
                ? (" " + Texts.format(Messages.LeftDialOfEachPair, ClockTime.format(sampleStart())))
                : "";
        return platforms.isEmpty()
                ? Optional.empty()
                : Optional.of(new Content.Chart(
                        Messages.DeparturesAtSharedPlatforms,
                        Texts.format(
                                Messages.OneTurnIsMinutes, problem.grid().text(problem.interval()), before, MAX_DIALS),
                        draw(starts, 0, Sketch.WIDTH)));
    }

    /** In rows of that width, from the left edge on. */
    public Drawing draw(IntSequence starts, double left, double width) {
        double cell = derived.isPresent() ? 2 * DIAL_WIDTH + 20 : DIAL_WIDTH + 40;
        int perRow = Math.max(1, (int) (width / cell));
        Sketch sketch = new Sketch();
        int place = 0;
        for (Map.Entry<String, List<Problem.Departure>> platform : platforms.entrySet()) {
            double x = left + (place % perRow + 0.5) * width / perRow;
            double y = place++ / perRow * ROW_HEIGHT + RADIUS + 38;
            sketch.text(
                    x,
                    y - RADIUS - 26,
                    Sketch.shorten(names.apply(platform.getKey()), (int) (cell / 7.5)),
                    Mark.Anchor.MIDDLE);
            List<Hand> hands = platform.getValue().stream()
                    .map(departure -> new Hand(
                            (double) ((starts.get(departure.journey()) + departure.step()) % problem.interval())
                                    / problem.interval(),
                            problem.journeys().get(departure.journey()).line(),
                            colour(departure.journey())))
                    .toList();
            dial(sketch, derived.isPresent() ? x + DIAL_WIDTH / 2 : x, y, hands, "");
            derived.ifPresent(any -> dial(
                    sketch,
                    x - DIAL_WIDTH / 2,
                    y,
                    today.getOrDefault(platform.getKey(), List.of()),
                    Messages.TodayInline + " "));
        }
        return new Drawing(
                left + width,
                Math.ceil((double) platforms.size() / perRow) * ROW_HEIGHT,
                sketch.finish(0).marks());
    }

    private void dial(Sketch sketch, double x, double y, List<Hand> hands, String note) {
        sketch.dot(x, y, RADIUS, Palette.PAPER, note.isEmpty() ? Palette.INK : Palette.GRID);
        double interval = problem.grid().interval();
        for (int minute = 0; minute < interval; minute += interval > 30 ? 5 : 1) {
            double angle = 2 * Math.PI * minute / interval;
            sketch.line(
                    x + (RADIUS - 5) * Math.sin(angle),
                    y - (RADIUS - 5) * Math.cos(angle),
                    x + RADIUS * Math.sin(angle),
                    y - RADIUS * Math.cos(angle),
                    Palette.MUTED,
                    1);
        }
        for (Hand hand : hands) {
            double rimX = x + RADIUS * Math.sin(2 * Math.PI * hand.share());
            double rimY = y - RADIUS * Math.cos(2 * Math.PI * hand.share());
            sketch.line(x, y, rimX, rimY, hand.colour(), 2);
            sketch.dot(rimX, rimY, 11, hand.colour(), hand.colour());
            sketch.add(new Mark.Caption(
                    rimX, rimY, Sketch.shorten(hand.line(), 3), Mark.Anchor.MIDDLE, 10, Palette.textOn(hand.colour())));
        }
        double[] shares = hands.stream().mapToDouble(Hand::share).sorted().toArray();
        String headways = IntStream.range(0, shares.length)
                .mapToObj(i -> Texts.plain(Math.round(
                                10 * interval * ((i + 1 < shares.length ? shares[i + 1] : shares[0] + 1) - shares[i]))
                        / 10.0))
                .collect(Collectors.joining(" · "));
        sketch.note(x, y + RADIUS + 22, Sketch.shorten(note + headways, 20), Mark.Anchor.MIDDLE);
    }
}

package org.clockface.optimizer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.Problem;
import org.clockface.report.Content;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Mark.Anchor;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;

/** Draws a clock face for each shared platform: one turn is the interval, and each departure is a mark on the rim. */
public final class ClockDials {
    private static final int PER_ROW = 5;
    private static final int MAX_DIALS = 20;
    private static final double RADIUS = 42;
    private static final double ROW_HEIGHT = 150;

    private record Departure(int variant, int minute) {}

    private ClockDials() {}

    /** Empty where no platform is shared. Of platforms that the same variants serve, the first stands for all. */
    public static Optional<Content.Chart> chart(
            Problem problem,
            IntSequence starts,
            UnaryOperator<String> platformName,
            IntFunction<String> variantColour) {
        Map<String, List<Departure>> platforms = new LinkedHashMap<>();
        for (int variant = 0; variant < problem.variants().size(); variant++) {
            List<Problem.Call> calls = problem.variants().get(variant).calls();
            for (Problem.Call call : calls.subList(0, calls.size() - 1)) {
                platforms
                        .computeIfAbsent(call.platform(), key -> new ArrayList<>())
                        .add(new Departure(variant, (starts.get(variant) + call.minute()) % problem.interval()));
            }
        }
        Set<List<Integer>> seen = new HashSet<>();
        platforms
                .values()
                .removeIf(departures -> departures.size() < 2
                        || !seen.add(departures.stream().map(Departure::variant).toList()));
        List<String> shown = platforms.keySet().stream()
                .sorted(Comparator.comparingInt(
                        platform -> -platforms.get(platform).size()))
                .limit(MAX_DIALS)
                .toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        Sketch sketch = new Sketch();
        for (int i = 0; i < shown.size(); i++) {
            double x = (i % PER_ROW + 0.5) * Sketch.WIDTH / PER_ROW;
            double y = i / PER_ROW * ROW_HEIGHT + RADIUS + 16;
            dial(sketch, x, y, problem, platforms.get(shown.get(i)), variantColour);
            sketch.text(x, y + RADIUS + 22, Sketch.shorten(platformName.apply(shown.get(i)), 24), Anchor.MIDDLE);
        }
        return Optional.of(new Content.Chart(
                "Departures at shared platforms",
                "One turn is " + problem.interval()
                        + " minutes, from the top. Below each name are the headways. One platform stands for all that the same variants serve"
                        + (platforms.size() > MAX_DIALS ? ", and these are the " + MAX_DIALS + " busiest." : "."),
                sketch.finish(Math.ceil((double) shown.size() / PER_ROW) * ROW_HEIGHT)));
    }

    private static void dial(
            Sketch sketch,
            double x,
            double y,
            Problem problem,
            List<Departure> departures,
            IntFunction<String> variantColour) {
        int interval = problem.interval();
        sketch.dot(x, y, RADIUS, Palette.PAPER, Palette.MUTED);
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
        for (Departure departure : departures) {
            double angle = 2 * Math.PI * departure.minute() / interval;
            double rimX = x + RADIUS * Math.sin(angle);
            double rimY = y - RADIUS * Math.cos(angle);
            String colour = variantColour.apply(departure.variant());
            sketch.line(x, y, rimX, rimY, colour, 2);
            sketch.dot(rimX, rimY, 11, colour, colour);
            sketch.add(new Mark.Caption(
                    rimX,
                    rimY,
                    Sketch.shorten(problem.variants().get(departure.variant()).line(), 3),
                    Anchor.MIDDLE,
                    10,
                    Palette.textOn(colour)));
        }
        int[] minutes = departures.stream().mapToInt(Departure::minute).sorted().toArray();
        String headways = IntStream.range(0, minutes.length)
                .mapToObj(i -> String.valueOf(Math.floorMod(minutes[(i + 1) % minutes.length] - minutes[i], interval)))
                .collect(Collectors.joining(" · "));
        sketch.note(x, y + RADIUS + 37, Sketch.shorten(headways, 26), Anchor.MIDDLE);
    }
}

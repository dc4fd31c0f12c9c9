package org.clockface.model.days;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;

/** Gives each line without a colour one that differs from those of the lines that it meets at a station. */
public final class LineColours {
    /** The first six are from Okabe and Ito (2008), which colour-blind readers can tell apart. */
    public static final List<String> CHOICES = List.of(
            "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#7B3FA0", "#8C564B", "#B5A800",
            "#4D4D4D");

    private static final Pattern USABLE = Pattern.compile("(?i)#(?!FFFFFF)\\p{XDigit}{6}");

    /** The choices, then a grid of colours that are neither too light nor too dark. */
    private static final int[] CANDIDATES = IntStream.concat(
                    CHOICES.stream().mapToInt(LineColours::rgb),
                    IntStream.range(0, 125)
                            .filter(i -> i / 25 + i / 5 % 5 + i % 5 >= 2 && i / 25 + i / 5 % 5 + i % 5 <= 9)
                            .map(i -> 0x36 * (i / 25 << 16 | i / 5 % 5 << 8 | i % 5)))
            .toArray();

    /** Colours this far apart in red, green and blue are different enough. */
    private static final int ENOUGH = 70;

    private LineColours() {}

    /** For every line of the plan, as #RRGGBB. White counts as no colour. */
    public static Map<Line, String> of(Plan plan) {
        Map<Line, String> colours = new HashMap<>();
        plan.getLines().stream()
                .filter(line -> line.getColour() != null
                        && USABLE.matcher(line.getColour()).matches())
                .forEach(line -> colours.put(line, line.getColour()));
        if (colours.size() == plan.getLines().size()) {
            return colours;
        }
        Map<Station, Set<Integer>> taken = new HashMap<>();
        // Lines with a colour come first, and buses last.
        for (Line line : Plans.sortedLines(plan).stream()
                .sorted(Comparator.comparing((Line each) -> !colours.containsKey(each))
                        .thenComparing(each -> each.getMode() == Mode.BUS))
                .toList()) {
            List<Set<Integer>> atStations = line.getVariants().stream()
                    .flatMap(variant -> Plans.stations(variant).stream())
                    .distinct()
                    .map(station -> taken.computeIfAbsent(station, key -> new HashSet<>()))
                    .toList();
            int colour = rgb(colours.computeIfAbsent(
                    line,
                    key -> String.format(
                            "#%06X",
                            apartFrom(atStations.stream()
                                    .flatMap(Set::stream)
                                    .distinct()
                                    .mapToInt(each -> each)
                                    .toArray()))));
            atStations.forEach(there -> there.add(colour));
        }
        return colours;
    }

    /** The first that is different enough, or else the most different. */
    private static int apartFrom(int[] met) {
        int best = CANDIDATES[0];
        int widest = -1;
        for (int i = 0; i < CANDIDATES.length && widest < ENOUGH * ENOUGH; i++) {
            int nearest = Integer.MAX_VALUE;
            for (int other : met) {
                nearest = Math.min(nearest, squaredDistance(CANDIDATES[i], other));
            }
            best = nearest > widest ? CANDIDATES[i] : best;
            widest = Math.max(widest, nearest);
        }
        return best;
    }

    private static int squaredDistance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 255) - (other >> shift & 255);
            sum += difference * difference;
        }
        return sum;
    }

    private static int rgb(String colour) {
        return Integer.parseInt(colour.substring(1), 16);
    }
}

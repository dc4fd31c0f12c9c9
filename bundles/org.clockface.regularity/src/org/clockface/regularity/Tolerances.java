package org.clockface.regularity;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.model.io.InputException;
import org.clockface.report.Cell;

/**
 * How far a trip may stray, in minutes, as actual minus framework. A null part takes its default.
 *
 * @param minRangeHours the hours over which a service is expected to run
 * @param stops how many stops may be added or left out, in sum
 * @param fractions each n allows reinforcements at k/n of the interval
 */
public record Tolerances(
        Double minRangeHours,
        Window departure,
        Window arrival,
        Double travelTime,
        Integer stops,
        Double reinforcementMargin,
        List<Integer> fractions) {
    public static final Tolerances DEFAULT = new Tolerances(null, null, null, null, null, null, null);

    private static final double SLACK = 1e-9;
    private static final double RAILWAY_INTERVAL = 30;

    /** A range of deviations, with both ends. */
    public record Window(double earliest, double latest) {
        /** Reads the form {@code -4..0}. */
        public static Window parse(String text) throws InputException {
            Matcher ends = Pattern.compile(
                            "\\s*([-+]?\\d{1,4}(?:\\.\\d+)?)\\s*\\.\\.\\s*([-+]?\\d{1,4}(?:\\.\\d+)?)\\s*")
                    .matcher(text.replace('−', '-'));
            InputException.require(ends.matches(), "\"" + text + "\" is not a window of minutes such as -4..0.");
            Window window = new Window(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
            InputException.require(window.earliest <= window.latest, "The window " + text + " ends before it starts.");
            return window;
        }

        public boolean contains(double deviation) {
            return earliest - SLACK <= deviation && deviation <= latest + SLACK;
        }

        @Override
        public String toString() {
            return Cell.plain(earliest) + ".." + Cell.plain(latest);
        }
    }

    /** With every part filled in. The default windows and margin suit railways, and shrink with shorter intervals. */
    public Tolerances forInterval(double interval) {
        double shrink = Math.min(1, interval / RAILWAY_INTERVAL);
        return orElse(new Tolerances(
                14.0, new Window(0, 4 * shrink), new Window(-4 * shrink, 0), 5.0, 1, 5 * shrink, List.of(2)));
    }

    /** With each null part taken from the other. */
    public Tolerances orElse(Tolerances other) {
        return new Tolerances(
                either(minRangeHours, other.minRangeHours),
                either(departure, other.departure),
                either(arrival, other.arrival),
                either(travelTime, other.travelTime),
                either(stops, other.stops),
                either(reinforcementMargin, other.reinforcementMargin),
                either(fractions, other.fractions));
    }

    private static <T> T either(T first, T second) {
        return first != null ? first : second;
    }

    public void validate() throws InputException {
        Tolerances all = forInterval(RAILWAY_INTERVAL);
        InputException.require(
                all.minRangeHours >= 0 && all.minRangeHours <= 48, "The minimum range must be 0 to 48 hours.");
        InputException.require(
                all.travelTime >= 0 && all.travelTime <= 1440, "The travel time tolerance must be 0 to 1440 minutes.");
        InputException.require(all.stops >= 0, "The stop tolerance must not be negative.");
        InputException.require(
                all.reinforcementMargin >= 0 && all.reinforcementMargin <= 1440,
                "The reinforcement margin must be 0 to 1440 minutes.");
        InputException.require(
                all.fractions.stream().allMatch(n -> n >= 2 && n <= 60), "Each fraction must be 2 to 60.");
    }
}

package org.clockface.report.drawing;

import java.util.List;
import java.util.regex.Pattern;
import org.clockface.model.snapshot.LineData;

/** The colours of all pictures. */
public final class Palette {
    public static final String INK = "#1C2430";
    public static final String MUTED = "#5C6675";
    public static final String GRID = "#DDE2E9";
    public static final String PAPER = "#FFFFFF";

    // From the set of Okabe and Ito (2008), which colour-blind readers can tell apart.
    public static final String BLUE = "#0072B2";
    public static final String SKY = "#56B4E9";
    public static final String GREEN = "#009E73";
    public static final String ORANGE = "#E69F00";
    public static final String RED = "#D55E00";
    public static final String PURPLE = "#CC79A7";

    private static final List<String> SERIES = List.of(BLUE, ORANGE, GREEN, PURPLE, RED, SKY);
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

    private Palette() {}

    /** A line's own colour; for one that has none, or white, a colour that follows from its label. */
    public static String ofLine(String colour, String label) {
        boolean usable = colour != null && COLOUR.matcher(colour).matches() && !colour.equalsIgnoreCase(PAPER);
        return usable ? colour : SERIES.get(Math.floorMod(label.hashCode(), SERIES.size()));
    }

    public static String ofLine(LineData line) {
        return ofLine(line.colour(), line.label());
    }

    /** Black or white, whichever can be read on the colour. Neither is ink or paper, which a dark theme swaps. */
    public static String textOn(String colour) {
        int rgb = Integer.parseInt(colour.substring(1), 16);
        return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255) > 150 ? "#000000" : "#FEFEFE";
    }
}

package org.clockface.report.drawing;

import java.util.List;

/** One element of a {@link Drawing}. Colours are {@code #RRGGBB}. */
public sealed interface Mark {
    /** Which part of a text lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A filled rectangle. */
    record Box(double x, double y, double width, double height, String fill) implements Mark {}

    /** A straight line with round ends. */
    record Segment(double x1, double y1, double x2, double y2, String colour, double width) implements Mark {}

    /** A line through the points with that width; with a width of 0, the filled area within them. */
    record Outline(List<Corner> points, String colour, double width) implements Mark {}

    /** A point of an outline. */
    record Corner(double x, double y) {}

    /** A filled circle with an outline. */
    record Dot(double x, double y, double radius, String fill, String outline) implements Mark {}

    /** A line of text that starts at the point and rises to the right at 45 degrees. */
    record Slanted(double x, double y, String text, double size, String colour) implements Mark {}

    /** A line of text, centred on y. The size is the font's, in pixels. */
    record Caption(double x, double y, String text, Anchor anchor, double size, String colour) implements Mark {}
}

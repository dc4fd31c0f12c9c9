package org.clockface.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.clockface.report.drawing.Mark.Anchor;

/** Collects the marks of a {@link Drawing}. */
public final class Sketch {
    public static final double WIDTH = 900;
    public static final double TEXT_SIZE = 12;

    /** A generous mean width of a character, as a share of the font size. No font is at hand without a display. */
    private static final double CHARACTER_WIDTH = 0.6;

    private final List<Mark> marks = new ArrayList<>();

    public static double textWidth(String text, double size) {
        return text.length() * size * CHARACTER_WIDTH;
    }

    public static String shorten(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
    }

    public void add(Mark mark) {
        marks.add(mark);
    }

    public void box(double x, double y, double width, double height, String fill) {
        add(new Mark.Box(x, y, width, height, fill));
    }

    public void line(double x1, double y1, double x2, double y2, String colour, double width) {
        add(new Mark.Segment(x1, y1, x2, y2, colour, width));
    }

    public void dot(double x, double y, double radius, String fill, String outline) {
        add(new Mark.Dot(x, y, radius, fill, outline));
    }

    public void text(double x, double y, String text, Anchor anchor) {
        add(new Mark.Caption(x, y, text, anchor, TEXT_SIZE, Palette.INK));
    }

    public void note(double x, double y, String text, Anchor anchor) {
        add(new Mark.Caption(x, y, text, anchor, TEXT_SIZE - 1, Palette.MUTED));
    }

    /** Draws names with their colours in rows from the top left, and returns the y below them. */
    public double legend(List<String> names, List<String> colours) {
        double x = 0;
        double y = 10;
        for (int i = 0; i < names.size(); i++) {
            // A narrow view shrinks the drawing more than its text.
            double width = 32 + 1.3 * textWidth(names.get(i), TEXT_SIZE);
            if (x > 0 && x + width > WIDTH) {
                x = 0;
                y += 20;
            }
            box(x, y - 6, 12, 12, colours.get(i));
            text(x + 17, y, names.get(i), Anchor.START);
            x += width;
        }
        return y + 18;
    }

    public Drawing finish(double height) {
        return new Drawing(WIDTH, height, marks);
    }
}

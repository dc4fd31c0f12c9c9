package org.clockface.report.output;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;

/** Writes a {@link Drawing} as SVG. */
public final class Svg {
    private Svg() {}

    public static String of(Drawing drawing, String title) {
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"sans-serif\" stroke-linecap=\"round\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\"><title>%3$s</title>",
                drawing.width(), drawing.height(), title));
        drawing.marks().forEach(mark -> svg.append(element(mark)).append('\n'));
        return svg.append("</svg>").toString();
    }

    /** Makes any text safe as the content or a quoted attribute of XML and HTML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }

    private static String element(Mark mark) {
        if (mark instanceof Mark.Box box) {
            return format(
                    "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>",
                    box.x(), box.y(), box.width(), box.height(), box.fill());
        }
        if (mark instanceof Mark.Segment line) {
            return format(
                    "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"%s\" stroke-width=\"%s\"/>",
                    line.x1(), line.y1(), line.x2(), line.y2(), line.colour(), line.width());
        }
        if (mark instanceof Mark.Outline outline) {
            String points = outline.points().stream()
                    .map(point -> Math.round(point.x()) + "," + Math.round(point.y()))
                    .collect(Collectors.joining(" "));
            return outline.width() == 0
                    ? format("<path d=\"M%s\" fill=\"%s\"/>", points, outline.colour())
                    : format(
                            "<path d=\"M%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>",
                            points, outline.colour(), outline.width());
        }
        if (mark instanceof Mark.Dot dot) {
            return format(
                    "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"/>",
                    dot.x(), dot.y(), dot.radius(), dot.fill(), dot.outline());
        }
        if (mark instanceof Mark.Slanted text) {
            return format(
                    "<text transform=\"translate(%s %s) rotate(-45)\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>",
                    text.x(), text.y(), 0.35 * text.size(), text.size(), text.colour(), text.text());
        }
        Mark.Caption text = (Mark.Caption) mark;
        return format(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
                text.x(),
                text.y() + 0.35 * text.size(),
                text.size(),
                text.anchor().name().toLowerCase(Locale.ROOT),
                text.colour(),
                text.text());
    }

    private static String format(String pattern, Object... values) {
        return pattern.formatted(Arrays.stream(values)
                .map(value -> value instanceof Double number
                        ? String.valueOf(Math.round(number * 10) / 10.0)
                        : escape(value.toString()))
                .toArray());
    }
}

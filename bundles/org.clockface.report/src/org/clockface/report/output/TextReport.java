package org.clockface.report.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.text.Texts;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.internal.Messages;

/** Writes the short form of sections for a terminal: their sentences, key figures and first rows, and no chart. */
public final class TextReport {
    private static final int MAX_ROWS = 25;
    private static final int MAX_CELL_WIDTH = 44;

    private TextReport() {}

    public static String render(List<Section> sections) {
        List<String> lines = new ArrayList<>();
        for (Section section : sections) {
            lines.add(section.title());
            section.contents().forEach(content -> lines(content)
                    .forEach(line -> lines.add(("  " + printable(line)).stripTrailing())));
            lines.add("");
        }
        return String.join("\n", lines);
    }

    /** The text without control characters, which a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static List<String> lines(Content content) {
        if (content instanceof Content.Paragraph paragraph) {
            return List.of(paragraph.text());
        }
        if (content instanceof Content.Caution caution) {
            return List.of(caution.text());
        }
        if (content instanceof Content.Bullets bullets) {
            return bullets.items().stream().map(item -> "- " + item).toList();
        }
        if (content instanceof Content.KeyFigures key) {
            return align(
                    key.figures().stream()
                            .map(figure -> List.of(figure.label(), figure.value(), figure.detail()))
                            .toList(),
                    column -> column == 1,
                    Integer.MAX_VALUE);
        }
        return content instanceof Content.DataTable table ? table(table) : List.of();
    }

    private static List<String> table(Content.DataTable table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.headers()));
        table.rows().stream()
                .limit(MAX_ROWS)
                .forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(align(rows, table::isNumeric, MAX_CELL_WIDTH));
        if (table.rows().size() > MAX_ROWS) {
            lines.add(Texts.format(Messages.AndMoreReportAndJson, table.rows().size() - MAX_ROWS));
        }
        return lines;
    }

    private static List<String> align(List<List<String>> rows, IntPredicate isRight, int maxWidth) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> Math.min(
                        maxWidth,
                        rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(0)))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String text = Sketch.shorten(row.get(column), widths[column]);
                            String padding = " ".repeat(Math.max(0, widths[column] - text.length()));
                            return isRight.test(column) ? padding + text : text + padding;
                        })
                        .collect(Collectors.joining("  ")))
                .toList();
    }
}

package org.clockface.report;

import java.util.List;
import java.util.function.Function;
import org.clockface.report.drawing.Drawing;

/** Something to show in a {@link Section}. All text in it is plain text. */
public sealed interface Content {
    /** A few sentences. */
    record Paragraph(String text) implements Content {}

    /** Something that the reader must not miss. */
    record Caution(String text) implements Content {}

    /** A list of statements. */
    record Bullets(List<String> items) implements Content {
        public Bullets {
            items = List.copyOf(items);
        }
    }

    /**
     * One headline number.
     *
     * @param detail a few words under it
     * @param explanation what it means, for a tooltip; may be empty
     */
    record KeyFigure(String label, String value, String detail, String explanation) {
        public KeyFigure(String label, String value, String detail) {
            this(label, value, detail, "");
        }
    }

    /** Headline numbers, side by side. */
    record KeyFigures(List<KeyFigure> figures) implements Content {
        public KeyFigures {
            figures = List.copyOf(figures);
        }
    }

    /** A picture, with a caption that says how to read it. */
    record Chart(String title, String caption, Drawing drawing) implements Content {}

    /**
     * Rows of cells under headers.
     *
     * @param keys what each row stands for, such as an element's id; empty where rows stand for nothing
     */
    record DataTable(String title, List<String> headers, List<List<Cell>> rows, List<String> keys) implements Content {
        public DataTable {
            headers = List.copyOf(headers);
            rows = List.copyOf(rows);
            keys = List.copyOf(keys);
            int width = headers.size();
            if (rows.stream().anyMatch(row -> row.size() != width) || !keys.isEmpty() && keys.size() != rows.size()) {
                throw new IllegalArgumentException(
                        "Each row of \"" + title + "\" needs a cell for each header, and a key if any has one");
            }
        }

        public DataTable(String title, List<String> headers, List<List<Cell>> rows) {
            this(title, headers, rows, List.of());
        }

        /** A row for each item. */
        public static <T> DataTable of(
                String title,
                List<String> headers,
                List<T> items,
                Function<T, String> key,
                Function<T, List<Cell>> row) {
            return new DataTable(
                    title,
                    headers,
                    items.stream().map(row).toList(),
                    items.stream().map(key).toList());
        }

        public boolean isNumeric(int column) {
            return !rows.isEmpty() && rows.get(0).get(column).number().isPresent();
        }
    }
}

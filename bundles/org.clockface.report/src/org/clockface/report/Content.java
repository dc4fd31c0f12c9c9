package org.clockface.report;

import java.util.List;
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

    /** One headline number. */
    record KeyFigure(String label, String value, String detail) {}

    /** Headline numbers, side by side. */
    record KeyFigures(List<KeyFigure> figures) implements Content {
        public KeyFigures {
            figures = List.copyOf(figures);
        }
    }

    /** A picture, with a caption that says how to read it. */
    record Chart(String title, String caption, Drawing drawing) implements Content {}

    /** Rows of cells under headers. */
    record DataTable(String title, List<String> headers, List<List<Cell>> rows) implements Content {
        public DataTable {
            headers = List.copyOf(headers);
            rows = List.copyOf(rows);
        }

        public boolean isNumeric(int column) {
            return !rows.isEmpty() && rows.get(0).get(column).number().isPresent();
        }
    }
}

package org.clockface.report.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.internal.Messages;

/** Writes a report in the form that its file's name asks for. */
public final class ReportFiles {
    private ReportFiles() {}

    /** HTML, unless the name ends in .csv or .xlsx. Those hold the figures and the tables. */
    public static void write(String title, String subtitle, List<Section> sections, Path file) throws InputException {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|xlsx)")) {
            AtomicFiles.write(file, HtmlReport.render(title, subtitle, sections));
            return;
        }
        List<List<Cell>> summary = new ArrayList<>(List.of(row(title, "", subtitle)));
        List<Content.DataTable> tables = new ArrayList<>();
        for (Section section : sections) {
            for (Content content : section.contents()) {
                if (content instanceof Content.DataTable table) {
                    tables.add(table);
                } else if (content instanceof Content.KeyFigures key) {
                    key.figures().forEach(figure -> summary.add(row(figure.label(), figure.value(), figure.detail())));
                } else if (content instanceof Content.Caution caution
                        && !summary.contains(row(Messages.Caution, "", caution.text()))) {
                    summary.add(row(Messages.Caution, "", caution.text()));
                }
            }
        }
        tables.add(
                0,
                new Content.DataTable(
                        Messages.Summary, List.of(Messages.Figure, Messages.Value, Messages.Note), summary));
        TableFiles.write(tables, file);
    }

    private static List<Cell> row(String... texts) {
        return Arrays.stream(texts).map(Cell::of).toList();
    }
}

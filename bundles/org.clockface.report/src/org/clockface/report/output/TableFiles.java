package org.clockface.report.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.internal.Messages;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as CSV or xlsx. Text stays text, and a number is a number. */
public final class TableFiles {
    private static final int MAX_SHEET_NAME = 28;
    private static final int MAX_COLUMNS = 16_384;

    private TableFiles() {}

    /** As xlsx where the file is named so, else as CSV, in which several tables have their titles. */
    public static void write(List<Content.DataTable> tables, Path file) throws InputException {
        boolean isWorkbook = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        AtomicFiles.write(
                file, isWorkbook ? out -> writeXlsx(tables, out) : out -> writeCsv(tables, tables.size() > 1, out));
    }

    /** One table under the other, in UTF-8 with the mark by which Excel knows it. */
    public static void writeCsv(List<Content.DataTable> tables, boolean hasTitles, OutputStream out)
            throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            for (Content.DataTable table : tables) {
                if (table != tables.get(0)) {
                    csv.writeRecord("");
                }
                if (hasTitles) {
                    csv.writeRecord(SpreadsheetText.protect(table.title()));
                }
                csv.writeRecord(
                        table.headers().stream().map(SpreadsheetText::protect).toList());
                table.rows()
                        .forEach(row -> csv.writeRecord(row.stream()
                                .map(cell -> isNumber(cell)
                                        ? Cell.plain(cell.number().orElseThrow())
                                        : SpreadsheetText.protect(text(cell)))
                                .toList()));
            }
        }
        out.write(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
    }

    /** A worksheet for each table. */
    public static void writeXlsx(List<Content.DataTable> tables, OutputStream out) throws IOException, InputException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Clockface", "1.0")) {
            List<String> names = new ArrayList<>();
            for (Content.DataTable table :
                    tables.isEmpty() ? List.of(new Content.DataTable(Messages.Empty, List.of(), List.of())) : tables) {
                Texts.require(
                        table.headers().size() <= MAX_COLUMNS, Messages.HasMoreColumnsThanWorksheet, table.title());
                names.add(Names.free(
                        Sketch.shorten(table.title().replaceAll("[\\\\/?*\\[\\]:'\\p{Cc}]", " "), MAX_SHEET_NAME),
                        names));
                fill(book.newWorksheet(names.get(names.size() - 1)), table);
            }
        }
        bytes.writeTo(out);
    }

    private static void fill(Worksheet sheet, Content.DataTable table) {
        for (int column = 0; column < table.headers().size(); column++) {
            sheet.value(0, column, table.headers().get(column));
            sheet.style(0, column).bold().set();
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).get(column);
                if (isNumber(cell)) {
                    sheet.value(
                            row + 1,
                            column,
                            new BigDecimal(Cell.plain(cell.number().orElseThrow())));
                } else if (!text(cell).isEmpty()) {
                    sheet.value(row + 1, column, text(cell));
                }
                if (isNumber(cell) && cell.text().endsWith("%")) {
                    sheet.style(row + 1, column).format("0.0%").set();
                }
            }
        }
        sheet.freezePane(1, 1);
    }

    /** A time of day has a number only to sort by. */
    private static boolean isNumber(Cell cell) {
        return Double.isFinite(cell.number().orElse(Double.NaN)) && !cell.text().contains(":");
    }

    private static String text(Cell cell) {
        return Double.isNaN(cell.number().orElse(0)) ? "" : cell.text();
    }
}

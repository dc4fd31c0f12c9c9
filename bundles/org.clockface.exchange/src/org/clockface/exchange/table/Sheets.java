package org.clockface.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.CellText;
import org.clockface.model.values.ClockTime;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a planner's sheet, as text or as xlsx, into the text that its cells show. */
public final class Sheets {
    private static final int BYTES_LOOKED_AT = 1 << 18;
    private static final int ROWS_LOOKED_AT = 200;
    private static final long MAX_UNPACKED_BYTES = 1L << 30;

    private Sheets() {}

    /** The rows of each visible worksheet. A text file has one. */
    public static List<List<Row>> read(Path file) throws IOException, InputException {
        return TableFolder.isFolderOrZip(file)
                ? workbook(file, Long.MAX_VALUE)
                : List.of(TextTable.readAll(TextSource.of(file)));
    }

    /** The first rows of each, for a quick look. None where the file is no sheet. */
    public static List<List<Row>> head(Path file) throws IOException {
        try {
            if (!TableFolder.isFolderOrZip(file)) {
                return List.of(TextTable.readAll(TextSource.of(file).head(BYTES_LOOKED_AT)));
            }
            try (TableFolder files = new TableFolder(file)) {
                return Files.isRegularFile(file) && files.hasAnywhere("workbook.xml")
                        ? workbook(file, ROWS_LOOKED_AT)
                        : List.of();
            }
        } catch (InputException e) {
            return List.of();
        }
    }

    private static List<List<Row>> workbook(Path file, long maxRows) throws IOException {
        requireSmall(file);
        List<List<Row>> sheets = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            long cells = 0;
            for (Sheet sheet : book.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                List<Row> rows = new ArrayList<>();
                try (Stream<org.dhatim.fastexcel.reader.Row> read = sheet.openStream()) {
                    for (Iterator<org.dhatim.fastexcel.reader.Row> all =
                                    read.limit(maxRows).iterator();
                            all.hasNext(); ) {
                        org.dhatim.fastexcel.reader.Row row = all.next();
                        MemoryReserve.check();
                        cells += row.getCellCount();
                        if (cells > TextTable.MAX_SHEET_CELLS) {
                            throw new IOException(Messages.ItHasMoreThanLimit);
                        }
                        rows.add(new Row(
                                Texts.format(Messages.Sheet, file, sheet.getName()),
                                row.getRowNum(),
                                row.stream()
                                        .map(Sheets::text)
                                        .map(CellText::trim)
                                        .toList()));
                    }
                }
                rows.removeIf(Row::isBlank);
                sheets.add(rows);
            }
        } catch (RuntimeException e) {
            // The library has no exception of its own for most kinds of damage.
            throw new IOException(Texts.format(Messages.ItIsNotReadableXlsx, e.getMessage()), e);
        }
        return sheets.isEmpty() ? List.of(List.of()) : sheets;
    }

    private static void requireSmall(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream().mapToLong(ZipEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
                throw new IOException(Messages.UnpackedItIsLarger);
            }
        }
    }

    private static String text(Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell != null && cell.getFormula() != null ? "=" + cell.getFormula() : "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format = Objects.toString(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[$a-gi-z][^]]*]", "");
        boolean isDate = format.matches(".*[dy].*") && number.doubleValue() >= 3;
        if (isDate) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000);
            return format.contains("h")
                    ? time.toLocalDate() + " "
                            + ClockTime.format(time.toLocalTime().toSecondOfDay())
                    : time.toLocalDate().toString();
        }
        if ((format.contains("h") || format.contains(":")) && number.signum() >= 0) {
            return ClockTime.format((int) Math.round(number.doubleValue() * ClockTime.DAY));
        }
        // Shown as 5.10, the number 5.1 is a time.
        return format.equals("0.00")
                ? number.setScale(2, RoundingMode.HALF_UP).toPlainString()
                : number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
    }
}

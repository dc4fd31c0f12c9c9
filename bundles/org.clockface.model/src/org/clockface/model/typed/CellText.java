package org.clockface.model.typed;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;

/** The text of spreadsheet cells. */
public final class CellText {
    private CellText() {}

    /** The tab-separated cells that a spreadsheet has copied. Empty rows within them are kept. */
    public static List<List<String>> readPasted(String text) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(row -> row.getFields().stream().map(CellText::trim).toList())
                    .toList();
        } catch (CsvParseException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Also takes off the invisible characters that {@link String#strip} leaves. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    public static boolean isBlank(char c) {
        return c <= ' ' || c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}

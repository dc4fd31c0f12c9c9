package org.clockface.exchange.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.CellText;

/** Reads delimited text as it really comes: any usual encoding, separator and line end. Empty rows are left out. */
public final class TextTable {

    private static final int SAMPLE_CHARACTERS = 1 << 14;
    static final int MAX_SHEET_CELLS = 20_000_000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\r\\n]*\"");

    /** Takes the rows one by one. */
    @FunctionalInterface
    public interface RowHandler {
        void accept(Row row) throws InputException;
    }

    private TextTable() {}

    /** All rows at once, for a planner's sheet. */
    public static List<Row> readAll(TextSource source) throws IOException, InputException {
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        read(source, row -> {
            cells[0] += row.cells().size();
            if (cells[0] > MAX_SHEET_CELLS) {
                throw Texts.refusal(Messages.HasMoreThanLimitOf20, source.name());
            }
            rows.add(row);
        });
        return rows;
    }

    public static void read(TextSource source, RowHandler handler) throws IOException, InputException {
        long lastLine = 0;
        try (BufferedReader reader = source.reader()) {
            char separator = separator(reader);
            for (CsvRecord parsed : CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(new StrayQuoteFilter(reader, separator))) {
                lastLine = parsed.getStartingLineNumber();
                String[] cells = new String[parsed.getFieldCount()];
                boolean hasText = false;
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = CellText.trim(parsed.getField(i));
                    hasText |= !cells[i].isEmpty();
                }
                if (hasText) {
                    handler.accept(new Row(source.name(), lastLine, Arrays.asList(cells)));
                }
            }
        } catch (CsvParseException | UncheckedIOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw new InputException(
                    Texts.format(
                            Messages.AfterRow,
                            source.name(),
                            lastLine,
                            String.valueOf(cause.getMessage()).replaceFirst("\\.?$", ".")),
                    e);
        }
    }

    /** The candidate that most of the first lines hold equally often. Commas in names lose to a true separator. */
    private static char separator(BufferedReader reader) throws IOException {
        char[] sample = new char[SAMPLE_CHARACTERS];
        reader.mark(SAMPLE_CHARACTERS);
        int length = 0;
        for (int read = 0;
                read >= 0 && length < sample.length;
                read = reader.read(sample, length, sample.length - length)) {
            length += read;
        }
        reader.reset();
        List<String> lines = QUOTED.matcher(new String(sample, 0, length))
                .replaceAll("")
                .lines()
                .limit(40)
                .toList();
        char best = ',';
        double bestScore = 0;
        for (char candidate : new char[] {'\t', ';', ','}) {
            List<Long> counts = lines.stream()
                    .map(line -> line.chars().filter(c -> c == candidate).count())
                    .filter(count -> count > 0)
                    .toList();
            double score = counts.size()
                    + counts.stream()
                                    .mapToInt(count -> Collections.frequency(counts, count))
                                    .max()
                                    .orElse(0)
                            / 100.0;
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }
}

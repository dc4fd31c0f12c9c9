package org.clockface.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.clockface.model.typed.CellText;

/**
 * Escapes quotes that are part of a cell's text, so that the CSV parser neither drops them nor runs on into the next
 * rows. A quote closes a cell only before a separator or a line end. One that is never closed so is text.
 */
final class StrayQuoteFilter extends Reader {
    /** How many further lines a quoted cell may span. */
    private static final int MAX_LINES_IN_CELL = 20;

    private final LineReader source;
    private final char separator;

    private final List<String> linesAhead = new ArrayList<>();

    private long usualSeparators = -1;
    private String output = "";
    private int written;

    StrayQuoteFilter(Reader source, char separator) {
        this.source = new LineReader(source);
        this.separator = separator;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (written == output.length()) {
            if (lineAhead(0) == null) {
                return -1;
            }
            String line = linesAhead.remove(0);
            output = (line.indexOf('"') < 0 ? line : mend(line)) + '\n';
            usualSeparators = usualSeparators > 0 ? usualSeparators : separators(line);
            written = 0;
        }
        int count = Math.min(length, output.length() - written);
        output.getChars(written, written + count, target, offset);
        written += count;
        return count;
    }

    private String mend(String firstLine) throws IOException {
        StringBuilder mended = new StringBuilder();
        String row = firstLine;
        int at = 0;
        while (at <= row.length()) {
            int opening = skipBlanks(row, at);
            boolean quoted = opening < row.length() && row.charAt(opening) == '"';
            if (quoted && closingQuote(row, opening + 1) < 0) {
                row = withRestOfCell(row, opening);
            }
            int closing = quoted ? closingQuote(row, opening + 1) : -1;
            int end = row.indexOf(separator, Math.max(at, closing));
            end = end < 0 ? row.length() : end;
            String text = closing < 0
                    ? row.substring(at, end)
                    : row.substring(opening + 1, closing).replace("\"\"", "\"");
            mended.append(at > 0 ? String.valueOf(separator) : "")
                    .append('"')
                    .append(text.replace("\"", "\"\""))
                    .append('"');
            at = end + 1;
        }
        return mended.toString();
    }

    /** The row with the following lines up to the cell's end; the row alone where those lines look like rows. */
    private String withRestOfCell(String row, int opening) throws IOException {
        String joined = row;
        for (int ahead = 0; ahead < MAX_LINES_IN_CELL && lineAhead(ahead) != null; ahead++) {
            joined += '\n' + lineAhead(ahead);
            int closing = closingQuote(joined, opening + 1);
            if (closing >= 0) {
                if (usualSeparators > 0
                        && separators(row) >= usualSeparators
                        && separators(joined.substring(opening, closing)) >= usualSeparators) {
                    return row;
                }
                linesAhead.subList(0, ahead + 1).clear();
                return joined;
            }
        }
        return row;
    }

    private int closingQuote(String row, int from) {
        int lenient = -1;
        for (int at = row.indexOf('"', from); at >= 0; at = row.indexOf('"', at + 1)) {
            boolean doubled = at + 1 < row.length() && row.charAt(at + 1) == '"';
            if (doubled) {
                at++;
            }
            int after = skipBlanks(row, at + 1);
            boolean endsCell = after == row.length() || row.charAt(after) == separator;
            if (endsCell && !doubled) {
                return at;
            }
            // "Café "Mozart"" ends in what looks like an escaped quote, but a stray one before it shows otherwise.
            if (endsCell && lenient >= 0) {
                return at;
            }
            lenient = doubled ? lenient : at;
        }
        return -1;
    }

    private int skipBlanks(String row, int from) {
        int at = from;
        while (at < row.length()
                && row.charAt(at) != separator
                && row.charAt(at) != '\n'
                && CellText.isBlank(row.charAt(at))) {
            at++;
        }
        return at;
    }

    private long separators(String text) {
        return text.chars().filter(c -> c == separator).count();
    }

    /** Null past the end. */
    private String lineAhead(int index) throws IOException {
        while (linesAhead.size() <= index) {
            String line = source.readLine();
            if (line == null) {
                return null;
            }
            linesAhead.add(line);
        }
        return linesAhead.get(index);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

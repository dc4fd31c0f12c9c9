package org.clockface.report.output;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for a formula by a spreadsheet. */
public final class SpreadsheetText {
    private static final Pattern FORMULA = Pattern.compile("'*[=+@-].*", Pattern.DOTALL);

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that starts like a formula. */
    public static String protect(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #protect}. */
    public static String restore(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** The text as one cell of tab-separated text for the clipboard. */
    public static String field(String text) {
        String safe = protect(TextReport.printable(text));
        return safe.startsWith("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}

package org.clockface.ui.widgets;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.report.output.SpreadsheetText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Text on the system's clipboard. */
public final class ClipboardText {
    private ClipboardText() {}

    /** Rows of texts, in the form that a spreadsheet pastes as cells. None becomes a formula. */
    public static void copyRows(Control control, Stream<Stream<String>> rows) {
        copy(
                control,
                rows.map(row -> row.map(SpreadsheetText::field).collect(Collectors.joining("\t")))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    public static void copy(Control control, String text) {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Empty where the clipboard holds no text. */
    public static String paste(Control control) {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }
}

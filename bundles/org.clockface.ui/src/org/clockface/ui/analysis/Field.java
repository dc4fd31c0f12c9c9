package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.model.io.InputException;
import org.clockface.model.values.TimeWindow;
import org.clockface.report.Cell;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A labelled value of a {@link SettingsForm}. Its readers refuse bad text with a message that names the field. */
public final class Field {
    /** Reads the value to show; null for none. */
    @FunctionalInterface
    public interface Source {
        Object read(PlanSession session) throws InputException;
    }

    private final String label;
    private final Control control;
    private final Source source;
    private String shown = "";

    Field(String label, Control control, Source source) {
        this.label = label;
        this.control = control;
        this.source = source;
    }

    void load(PlanSession session) throws InputException {
        Object value = source.read(session);
        shown = value instanceof Double number
                ? Cell.plain(number)
                : value instanceof List<?> list
                        ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                        : Objects.toString(value, "");
        if (control instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(shown));
        } else if (control instanceof Combo combo) {
            combo.select(Math.max(0, combo.indexOf(shown)));
            shown = text();
        } else if (!shown.equals(((Text) control).getText())) {
            ((Text) control).setText(shown);
        }
    }

    Control control() {
        return control;
    }

    public boolean isChanged() {
        return !text().equals(shown.strip());
    }

    public String text() {
        return control instanceof Button box
                ? String.valueOf(box.getSelection())
                : (control instanceof Combo combo ? combo.getText() : ((Text) control).getText()).strip();
    }

    public boolean isChecked() {
        return Boolean.parseBoolean(text());
    }

    /** The place of the choice in its list. */
    public int choice() {
        return ((Combo) control).getSelectionIndex();
    }

    /** The parts between commas. */
    public List<String> items() {
        return Arrays.stream(text().split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Null where it is empty. A comma may stand for the point. */
    public Double optionalNumber() throws InputException {
        return text().isEmpty() ? null : number();
    }

    public double number() throws InputException {
        require(text().matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)"), Messages.NotANumber);
        return Double.parseDouble(text().replace(',', '.'));
    }

    /** Null where it is empty. */
    public Integer optionalInteger() throws InputException {
        return text().isEmpty() ? null : integer();
    }

    public int integer() throws InputException {
        require(text().matches("[-+]?\\d{1,9}"), Messages.NotAnInteger);
        return Integer.parseInt(text());
    }

    public List<Integer> integers() throws InputException {
        require(items().stream().allMatch(item -> item.matches("\\d{1,9}")), Messages.NotIntegers);
        return items().stream().map(Integer::valueOf).toList();
    }

    /** Null where it is empty. */
    public TimeWindow optionalWindow() throws InputException {
        return text().isEmpty() ? null : TimeWindow.parse(text());
    }

    private void require(boolean condition, String message) throws InputException {
        InputException.require(condition, NLS.bind(message, label, text()));
    }
}

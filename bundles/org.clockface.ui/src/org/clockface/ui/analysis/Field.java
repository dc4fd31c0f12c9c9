package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.model.io.InputException;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A value of a {@link SettingsForm}. */
public final class Field {
    /** Reads the value to show; null for none. */
    @FunctionalInterface
    public interface Source {
        Object read(PlanSession session) throws InputException;
    }

    private final Control control;
    private final Source source;
    private String shown = "";
    private Source inForce;

    Field(Control control, Source source) {
        this.control = control;
        this.source = source;
    }

    void load(PlanSession session) throws InputException {
        Object value = source.read(session);
        loadInForce(session);
        shown = value instanceof List<?> list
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

    /** While the field is empty, it shows the value that holds instead, as far as the source knows it. */
    public void showInForce(Source value) {
        Text text = (Text) control;
        String otherwise = text.getMessage();
        inForce = session -> Objects.requireNonNullElse(value.read(session), otherwise);
    }

    void loadInForce(PlanSession session) throws InputException {
        if (inForce != null) {
            ((Text) control).setMessage(inForce.read(session).toString());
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
}

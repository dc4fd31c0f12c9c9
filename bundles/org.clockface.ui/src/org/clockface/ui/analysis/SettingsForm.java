package org.clockface.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.clockface.model.io.InputException;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanEdit;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Fields on the active plan. Leaving one stores its group; bad text stays in place, with the reason above the form. */
public final class SettingsForm {
    /** Stores a group's fields. */
    @FunctionalInterface
    interface Store {
        void store(PlanSession session) throws InputException;
    }

    private record Group(List<Field> fields, Store store) {}

    private final Composite grid;
    private final Consumer<String> showProblem;
    private final List<Group> groups = new ArrayList<>();
    private final List<Field> ungrouped = new ArrayList<>();
    private PlanSession loadedFrom;
    private boolean isStoring;

    SettingsForm(Composite parent, Consumer<String> showProblem) {
        this.showProblem = showProblem;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(6, 3)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(grid);
    }

    public void heading(String text) {
        Label label = note(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = 8;
    }

    public Label note(String text) {
        return wide(Controls.paragraph(grid, text));
    }

    /** A line of text that follows the plan. */
    public void status(Field.Source source) {
        Text text = wide(new Text(grid, SWT.READ_ONLY));
        groups.add(new Group(List.of(new Field("", text, source)), session -> {}));
    }

    /** The hint shows while the field is empty. */
    public Field text(String label, String hint, String tooltip, Field.Source source) {
        label(label, tooltip);
        Text text = new Text(grid, SWT.BORDER);
        text.setMessage(hint);
        return add(label, text, tooltip, source, SWT.FocusOut, SWT.DefaultSelection);
    }

    public Field choice(String label, List<String> choices, String tooltip, Field.Source source) {
        label(label, tooltip);
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        return add(label, combo, tooltip, source, SWT.Selection);
    }

    /** A choice of names that the user has given, which may be long and differ only at their end. */
    Field wideChoice(String label, Field.Source source) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        Field field = add(label, combo, label, source, SWT.Selection);
        wide(combo);
        return field;
    }

    public Field check(String label, String tooltip, Field.Source source) {
        Button box = Controls.checkBox(grid);
        box.setText(label);
        Field field = add(label, box, tooltip, source, SWT.Selection);
        wide(box);
        return field;
    }

    public void button(String label, Consumer<PlanSession> work) {
        GridDataFactory.fillDefaults()
                .hint(60, SWT.DEFAULT)
                .applyTo(Controls.button(grid, label, () -> OpenPlans.active().ifPresent(work)));
    }

    private void label(String text, String tooltip) {
        Label label = Controls.paragraph(grid, text);
        label.setToolTipText(tooltip);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
    }

    private Field add(String label, Control control, String tooltip, Field.Source source, int... events) {
        control.setToolTipText(tooltip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        Arrays.stream(events).forEach(type -> control.addListener(type, event -> commit()));
        Field field = new Field(label, control, source);
        ungrouped.add(field);
        return field;
    }

    private static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Ends a group: the fields added since the last one are stored by this edit, as one undo step. */
    public void storeWith(String undoLabel, PlanEdit edit) {
        endGroup(session -> session.edit(undoLabel, edit));
    }

    void endGroup(Store store) {
        groups.add(new Group(List.copyOf(ungrouped), store));
        ungrouped.clear();
    }

    void load() {
        if (isStoring) {
            return;
        }
        loadedFrom = OpenPlans.active().orElse(null);
        Controls.show(grid, loadedFrom != null);
        showProblem.accept("");
        try {
            for (Group group : loadedFrom == null ? List.<Group>of() : groups) {
                for (Field field : group.fields()) {
                    field.load(loadedFrom);
                }
            }
        } catch (InputException e) {
            showProblem.accept(e.getMessage());
        }
    }

    /** Returns whether all that is typed could be stored. */
    boolean commit() {
        if (loadedFrom == null || loadedFrom.isClosed() || isStoring) {
            return true;
        }
        isStoring = true;
        try {
            for (Group group : groups) {
                if (group.fields().stream().anyMatch(Field::isChanged)) {
                    group.store().store(loadedFrom);
                }
            }
        } catch (InputException e) {
            showProblem.accept(e.getMessage());
            return false;
        } finally {
            isStoring = false;
        }
        load();
        return true;
    }
}

package org.clockface.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clockface.model.io.InputException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** A few labelled fields and a verb. It stays open, with the reason, for as long as the work refuses them. */
public final class FormDialog extends Dialog {
    private final String title;
    private final String verb;
    private final List<Consumer<Composite>> rows = new ArrayList<>();
    private Dialogs.Attempt work;
    private Label problem;

    public FormDialog(String title, String verb) {
        super(Dialogs.shell());
        this.title = title;
        this.verb = verb;
    }

    public void note(String text) {
        rows.add(grid -> GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(380, SWT.DEFAULT)
                .applyTo(Controls.paragraph(grid, text)));
    }

    /** Returns what reads the field. */
    public Supplier<String> text(String label, String initial) {
        AtomicReference<Text> field = new AtomicReference<>();
        addRow(label, grid -> {
            field.set(new Text(grid, SWT.BORDER));
            field.get().setText(initial);
            field.get().selectAll();
            return field.get();
        });
        return () -> field.get().getText().strip();
    }

    /** A text, with a list to take it from. */
    public Supplier<String> suggesting(String label, List<String> suggestions, String initial) {
        AtomicReference<Combo> field = new AtomicReference<>();
        addRow(label, grid -> {
            field.set(new Combo(grid, SWT.DROP_DOWN));
            field.get().setItems(suggestions.toArray(String[]::new));
            field.get().setText(initial);
            return field.get();
        });
        return () -> field.get().getText().strip();
    }

    /** There must be at least one choice. */
    public <T> Supplier<T> choice(String label, Map<T, String> choices, T initial) {
        List<T> values = Chooser.around(choices.keySet(), initial);
        AtomicReference<Combo> field = new AtomicReference<>();
        addRow(label, grid -> {
            field.set(new Combo(grid, SWT.READ_ONLY));
            field.get().setItems(values.stream().map(choices::get).toArray(String[]::new));
            field.get().select(Math.max(0, values.indexOf(initial)));
            return field.get();
        });
        return () -> values.get(field.get().getSelectionIndex());
    }

    /** A row with any control. */
    public void addRow(String label, Function<Composite, Control> control) {
        rows.add(grid -> {
            new Label(grid, SWT.NONE).setText(Dialogs.plain(label));
            Control field = control.apply(grid);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(field instanceof Tree ? 480 : 280, field instanceof Tree ? 280 : SWT.DEFAULT)
                    .applyTo(field);
        });
    }

    /** Returns whether the work was done. */
    public boolean open(Dialogs.Attempt attempt) {
        work = attempt;
        return open() == OK;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite grid = (Composite) super.createDialogArea(parent);
        ((GridLayout) grid.getLayout()).numColumns = 2;
        rows.forEach(row -> row.accept(grid));
        problem = Controls.paragraph(grid, "");
        ((GridData) problem.getLayoutData()).horizontalSpan = 2;
        return grid;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, verb, true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        try {
            work.run();
            super.okPressed();
        } catch (InputException e) {
            problem.setText(Dialogs.plain("⚠ " + e.getMessage()));
            getShell()
                    .setSize(
                            getShell().getSize().x,
                            getShell().computeSize(getShell().getClientArea().width, SWT.DEFAULT).y);
            problem.requestLayout();
        }
    }
}

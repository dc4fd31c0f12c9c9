package org.clockface.ui.widgets;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Short forms for buttons and labels in a grid. */
public final class Controls {
    private Controls() {}

    /** A row for buttons, which wraps to the width of its grid cell. */
    public static Composite buttonRow(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        row.setLayout(new RowLayout());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        return row;
    }

    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }

    /** A theme's background would cover the box too on GTK, and leave a white tick on white. */
    public static Button checkBox(Composite parent) {
        Button box = new Button(parent, SWT.CHECK);
        box.setData("org.eclipse.e4.ui.css.disabled", true);
        box.setBackground(null);
        return box;
    }

    /** A button that drops a menu down. */
    public static Button menuButton(Composite parent, String text, IMenuListener filler) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        Actions.contextMenu(button, filler);
        button.addListener(SWT.Selection, event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        });
        return button;
    }

    /** A label that wraps to the width of its grid cell. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Dialogs.plain(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Shows or hides a control of a grid, leaving no gap. */
    public static void show(Control control, boolean isShown) {
        ((GridData) control.getLayoutData()).exclude = !isShown;
        control.setVisible(isShown);
        control.requestLayout();
    }
}

package org.clockface.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clockface.report.TextReport;
import org.clockface.report.drawing.Sketch;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values, for a view's header. */
public final class Chooser<T> {
    private final Combo combo;
    private List<T> values = List.of();

    public Chooser(Composite parent, String tooltip, int width, Consumer<T> chosen) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tooltip);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(width, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(values.get(combo.getSelectionIndex())));
    }

    public void show(Map<T, String> choices, T current) {
        values = new ArrayList<>(choices.keySet());
        String[] labels = choices.values().stream().map(label -> Sketch.shorten(TextReport.printable(label), 70)).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        if (combo.getSelectionIndex() != values.indexOf(current)) {
            combo.deselectAll();
            combo.select(values.indexOf(current));
        }
        combo.setEnabled(labels.length > 0);
    }
}

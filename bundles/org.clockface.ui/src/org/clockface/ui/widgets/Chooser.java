package org.clockface.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.output.TextReport;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values, for a view's header. */
public final class Chooser<T> {
    /** GTK takes minutes to fill a list with thousands. */
    public static final int MAX_ITEMS = 120;

    private final Combo combo;
    private List<T> values = List.of();

    public Chooser(Composite parent, String tooltip, int width, Consumer<T> chosen) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tooltip);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(values.get(combo.getSelectionIndex())));
    }

    /** All of the values, or of too many those around the current one. */
    public static <T> List<T> around(Collection<T> values, T current) {
        List<T> all = new ArrayList<>(values);
        int first = Math.max(0, Math.min(all.size() - MAX_ITEMS, all.indexOf(current) - MAX_ITEMS / 2));
        return all.subList(first, Math.min(all.size(), first + MAX_ITEMS));
    }

    public void show(Map<T, String> choices, T current) {
        values = around(choices.keySet(), current);
        String[] labels = values.stream()
                .map(choices::get)
                .map(label -> Sketch.shorten(TextReport.printable(label), 70))
                .toArray(String[]::new);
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

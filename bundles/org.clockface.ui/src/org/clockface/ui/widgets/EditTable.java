package org.clockface.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockface.model.io.InputException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxCellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A table of texts whose cells are edited by a click. Rows are known by their place. */
public final class EditTable {
    /** Stores a cell's new text. */
    @FunctionalInterface
    public interface Writer {
        void write(int row, String text) throws InputException;
    }

    private final TableViewer viewer;
    private final Consumer<String> showProblem;
    private List<List<String>> rows = List.of();

    public EditTable(Composite parent, Consumer<String> showProblem) {
        this.showProblem = showProblem;
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(viewer.getTable());
    }

    public TableViewer viewer() {
        return viewer;
    }

    /** A null writer makes the column read-only. */
    public void addColumn(String title, int width, Writer writer) {
        addColumn(title, width, writer, new TextCellEditor(viewer.getTable()));
    }

    /** A click turns it on or off, and its writer gets "true" or "false". Any text shows it as on. */
    public void addFlag(String title, int width, Writer writer) {
        addColumn(title, width, writer, new CheckboxCellEditor(viewer.getTable()));
    }

    private void addColumn(String title, int width, Writer writer, CellEditor editor) {
        int index = viewer.getTable().getColumnCount();
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        // A translated title may be longer than the column's values.
        column.getColumn().pack();
        column.getColumn().setWidth(Math.max(width, column.getColumn().getWidth()));
        Function<Object, String> text =
                row -> (Integer) row < rows.size() ? rows.get((Integer) row).get(index) : "";
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(text));
        column.setEditingSupport(new EditingSupport(viewer) {
            @Override
            protected CellEditor getCellEditor(Object row) {
                return editor;
            }

            @Override
            protected boolean canEdit(Object row) {
                return writer != null;
            }

            @Override
            protected Object getValue(Object row) {
                return editor instanceof CheckboxCellEditor
                        ? (Object) !text.apply(row).isEmpty()
                        : text.apply(row);
            }

            @Override
            protected void setValue(Object row, Object value) {
                try {
                    if (!value.equals(getValue(row))) {
                        writer.write((Integer) row, value.toString().strip());
                    }
                } catch (InputException e) {
                    showProblem.accept(title + ": " + e.getMessage());
                }
            }
        });
    }

    /** The selection stays at its places. */
    public void show(List<List<String>> texts) {
        if (!texts.equals(rows)) {
            IStructuredSelection selection = viewer.getStructuredSelection();
            rows = texts;
            viewer.setInput(IntStream.range(0, rows.size()).boxed().toList());
            viewer.setSelection(selection);
        }
    }

    /** Enables the button only while the selected rows are some that it can work on. */
    public void enable(Button button, Predicate<List<Integer>> worksOn) {
        Runnable update = () -> button.setEnabled(!selected().isEmpty() && worksOn.test(selected()));
        viewer.addSelectionChangedListener(event -> update.run());
        update.run();
    }

    public List<Integer> selected() {
        return Arrays.stream(viewer.getTable().getSelectionIndices())
                .sorted()
                .boxed()
                .toList();
    }

    public void select(int row) {
        viewer.setSelection(new StructuredSelection(row), true);
    }
}

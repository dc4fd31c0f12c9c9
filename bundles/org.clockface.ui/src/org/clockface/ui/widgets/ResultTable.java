package org.clockface.ui.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.output.SpreadsheetText;
import org.clockface.ui.internal.Messages;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table of cells that sorts by a click on a header, and copies into a spreadsheet. */
public final class ResultTable {
    private static final int ROWS_MEASURED = 200;
    private static final int MAX_COLUMN_WIDTH = 380;
    private static final int PADDING = 22;

    private final Content.DataTable data;
    /** The rows' places in the data, in the order shown. */
    private final List<Integer> order;

    private final Table table;

    public ResultTable(Composite parent, Content.DataTable data) {
        this.data = data;
        order = IntStream.range(0, data.rows().size()).boxed().collect(Collectors.toList());
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GC gc = new GC(table);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        for (int i = 0; i < data.headers().size(); i++) {
            int index = i;
            TableColumn column = new TableColumn(table, data.isNumeric(i) ? SWT.RIGHT : SWT.LEFT);
            column.setText(Dialogs.plain(data.headers().get(i)));
            column.setWidth(PADDING
                    + Math.min(
                            MAX_COLUMN_WIDTH,
                            Stream.concat(
                                            Stream.of(data.headers().get(i)),
                                            data.rows().stream()
                                                    .limit(ROWS_MEASURED)
                                                    .map(row -> row.get(index).text()))
                                    .mapToInt(text -> gc.stringExtent(text).x)
                                    .max()
                                    .orElseThrow()));
            column.addListener(SWT.Selection, event -> sortBy(column, index));
        }
        gc.dispose();
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(row(event.index).stream().map(Cell::text).toArray(String[]::new)));
        table.setItemCount(order.size());
        table.setData(ResultTable.class.getName(), this);
        Actions.contextMenu(table, menu -> menu.add(Actions.of(Messages.Copy, this::copy)));
    }

    /** The table that has the keyboard, if any. */
    public static Optional<ResultTable> focused() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl())
                .map(control -> (ResultTable) control.getData(ResultTable.class.getName()));
    }

    public Table control() {
        return table;
    }

    private List<Cell> row(int place) {
        return data.rows().get(order.get(place));
    }

    /** Those of the selected rows; none where rows stand for nothing. */
    public List<String> selectedKeys() {
        return data.keys().isEmpty()
                ? List.of()
                : Arrays.stream(table.getSelectionIndices())
                        .sorted()
                        .mapToObj(place -> data.keys().get(order.get(place)))
                        .toList();
    }

    /** Changes nothing where no row has any of the keys. */
    public void select(Set<String> keys) {
        int[] places = IntStream.range(0, data.keys().size())
                .filter(place -> keys.contains(data.keys().get(order.get(place))))
                .toArray();
        if (places.length > 0) {
            table.setSelection(places);
        }
    }

    private void sortBy(TableColumn column, int index) {
        boolean descending = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
        Comparator<Integer> rising =
                Comparator.comparing(row -> data.rows().get(row).get(index));
        order.sort(descending ? rising.reversed() : rising);
        table.setSortColumn(column);
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        table.deselectAll();
        table.clearAll();
    }

    /** Copies the selected rows, or else all, under their headers. */
    public void copy() {
        Stream<List<Cell>> chosen = (table.getSelectionCount() == 0
                        ? IntStream.range(0, order.size())
                        : Arrays.stream(table.getSelectionIndices()).sorted())
                .mapToObj(this::row);
        ClipboardText.copy(
                table,
                Stream.concat(Stream.of(String.join("\t", data.headers())), chosen.map(row -> row.stream()
                                .map(ResultTable::field)
                                .collect(Collectors.joining("\t"))))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    private static String field(Cell cell) {
        return cell.number().isPresent() ? cell.text().replace(",", "") : SpreadsheetText.field(cell.text());
    }
}

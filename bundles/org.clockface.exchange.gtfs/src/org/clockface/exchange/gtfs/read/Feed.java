package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.exchange.table.Row;
import org.clockface.exchange.table.TableFolder;
import org.clockface.exchange.table.TextSource;
import org.clockface.exchange.table.TextTable;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** The tables of one feed, read by column name. */
public record Feed(TableFolder files, String folder, Findings findings, IProgressMonitor monitor) {
    private static final int ROWS_SEARCHED_FOR_HEADER = 10;

    /** Takes the rows below the header one by one. */
    @FunctionalInterface
    public interface Handler {
        void accept(FeedRow row) throws InputException;
    }

    public boolean has(String table) {
        return files.file(folder, table).isPresent();
    }

    /** Does nothing where the table is absent or empty. */
    public void read(String table, List<String> requiredColumns, Handler handler) throws IOException, InputException {
        Optional<TextSource> source = files.file(folder, table);
        if (source.isEmpty()) {
            return;
        }
        monitor.subTask(table);
        Map<String, Integer> columns = new HashMap<>();
        List<Row> aboveHeader = new ArrayList<>();
        Row[] header = {null};
        TextTable.read(source.get(), row -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            if (!columns.isEmpty()) {
                accept(new FeedRow(row, header[0], columns), handler);
            } else if (requiredColumns.isEmpty() || requiredColumns.stream().anyMatch(columnsOf(row)::containsKey)) {
                header[0] = row;
                columns.putAll(header(row, requiredColumns));
            } else if (aboveHeader.size() < ROWS_SEARCHED_FOR_HEADER) {
                aboveHeader.add(row);
            } else {
                header(aboveHeader.get(0), requiredColumns);
            }
        });
        if (columns.isEmpty() && !aboveHeader.isEmpty()) {
            header(aboveHeader.get(0), requiredColumns);
        }
    }

    private void accept(FeedRow row, Handler handler) throws InputException {
        List<String> cells = row.row().cells();
        if (cells.size() > row.columns().size()
                && cells.subList(row.columns().size(), cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
            findings.add(Findings.Kind.SUSPECT, Messages.RowsWithMoreCells, row.where());
        }
        handler.accept(row);
    }

    private static Map<String, Integer> header(Row row, List<String> requiredColumns) throws InputException {
        Map<String, Integer> columns = columnsOf(row);
        for (String column : requiredColumns) {
            Texts.require(columns.containsKey(column), Messages.HeaderHasNoColumn, row.where(), column);
        }
        return columns;
    }

    /** One entry for each cell: an empty or repeated name gets a key that no column has. */
    private static Map<String, Integer> columnsOf(Row header) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < header.cells().size(); i++) {
            if (columns.putIfAbsent(header.cell(i).toLowerCase(Locale.ROOT), i) != null) {
                columns.put("#" + i, i);
            }
        }
        return columns;
    }
}

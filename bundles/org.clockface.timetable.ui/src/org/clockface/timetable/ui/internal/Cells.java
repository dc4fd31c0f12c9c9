package org.clockface.timetable.ui.internal;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/**
 * NatTable's view of some texts.
 *
 * @param writer null where they cannot be changed
 */
record Cells(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> reader, Writer writer)
        implements IDataProvider {
    /** Takes a cell's new text. */
    @FunctionalInterface
    interface Writer {
        void write(int column, int row, String text);
    }

    @Override
    public Object getDataValue(int column, int row) {
        return reader.apply(column, row);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
        writer.write(column, row, Objects.toString(value, ""));
    }

    @Override
    public int getColumnCount() {
        return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
        return rows.getAsInt();
    }
}

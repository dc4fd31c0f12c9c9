package org.clockface.exchange.sheets.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clockface.exchange.Findings;
import org.clockface.exchange.Importer;
import org.clockface.exchange.table.TableFolder;
import org.clockface.exchange.table.TextSource;
import org.clockface.exchange.table.TextTable;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Reads a timetable sheet: stations down, trains across, under rows for number, days and category. */
public final class TimetableSheetImporter implements Importer {
    private static final int BYTES_SEARCHED_FOR_HEADER = 1 << 18;

    @Override
    public boolean recognises(Path input) throws IOException {
        try {
            return Files.isRegularFile(input)
                    && !TableFolder.isFolderOrZip(input)
                    && SheetLayout.find(TextTable.readAll(TextSource.of(input).head(BYTES_SEARCHED_FOR_HEADER)))
                            .isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    public void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        SheetLayout layout = SheetLayout.find(TextTable.readAll(TextSource.of(input)))
                .orElseThrow(() -> new InputException(input + " has no row of train numbers."));
        SheetTrains trains = new SheetTrains(layout, builder, findings);
        int[] columns = layout.trainColumns().toArray();
        SubMonitor progress = SubMonitor.convert(monitor, columns.length);
        for (int column : columns) {
            progress.split(1);
            trains.add(column);
        }
        InputException.require(!trains.isEmpty(), input + " has no train with times at two stations.");
    }
}

package org.clockface.exchange.sheets.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clockface.exchange.Findings;
import org.clockface.exchange.Importer;
import org.clockface.exchange.table.Row;
import org.clockface.exchange.table.Sheets;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Reads a timetable sheet: stations down, trains across, under rows for number, days, category and line. */
public final class TimetableSheetImporter implements Importer {
    @Override
    public boolean recognises(Path input) throws IOException {
        return Sheets.head(input).stream()
                .anyMatch(rows -> !SheetLayout.findAll(rows).isEmpty());
    }

    @Override
    public void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        SheetTrains trains = new SheetTrains(builder, findings);
        for (List<Row> rows : Sheets.read(input)) {
            List<SheetLayout> tables = SheetLayout.findAll(rows);
            if (tables.isEmpty() && !rows.isEmpty()) {
                findings.add(
                        Findings.Kind.SKIPPED,
                        Messages.WorksheetsWithoutRowOfTrain,
                        rows.get(0).file());
            }
            for (SheetLayout table : tables) {
                trains.addAll(table, SubMonitor.convert(monitor));
            }
        }
        Texts.require(!trains.isEmpty(), Messages.HasNoTrainWithTimes, input);
    }
}

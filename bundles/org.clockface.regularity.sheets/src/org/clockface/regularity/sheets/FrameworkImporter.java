package org.clockface.regularity.sheets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clockface.exchange.Findings;
import org.clockface.exchange.Importer;
import org.clockface.exchange.table.Row;
import org.clockface.exchange.table.Sheets;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.sheets.internal.Messages;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads a framework sheet as a plan that has no timetable yet, so that the two can be loaded in either order. */
public final class FrameworkImporter implements Importer {
    @Override
    public boolean recognises(Path input) throws IOException {
        List<List<Row>> sheets = Sheets.head(input);
        return !sheets.isEmpty() && FrameworkSheetReader.hasHeaders(sheets.get(0));
    }

    @Override
    public void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor)
            throws InputException {
        RegularitySettings.OPTIONS.write(
                builder.plan(), RegularitySettings.DEFAULT.withFramework(FrameworkSheet.read(input)));
        findings.add(Findings.Kind.SUSPECT, Messages.FrameworksWithoutTimetableImportOne, "");
    }
}

package org.clockface.exchange.netzgrafik.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.clockface.exchange.Exporter;
import org.clockface.exchange.Findings;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.eclipse.core.runtime.IProgressMonitor;

/** Writes one day, with each evenly spaced series of trips as a one-way train run. */
public final class NetzgrafikExporter implements Exporter {
    @Override
    public void write(Plan plan, OutputStream out, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        OperatingDay day = OperatingDay.of(plan, Scope.ALL);
        findings.add(
                Findings.Kind.SKIPPED,
                "what a Netzgrafik does not carry",
                "other days than " + day.day()
                        + ", which is written as every day; platforms, distances, blocks, modes, passed stations, and dwells at the ends or of an hour or more");
        List<TrainRun> runs = TrainRun.ofSeries(plan, day, findings);
        InputException.require(
                !runs.isEmpty(),
                "A Netzgrafik shows evenly spaced series, and no trips of " + day.day()
                        + " form one. Export an optimized timetable or the framework.");
        new NetzgrafikWriter(plan, runs).write(out);
    }
}

package org.clockface.exchange;

import java.io.IOException;
import java.io.OutputStream;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Writes one format. Register it with the extension point {@code org.clockface.exchange.exporters}. */
public interface Exporter {
    /**
     * Writes the plan's network and its first timetable, which is its only one. The plan is a copy and may be changed.
     *
     * @param findings takes all that the format cannot carry
     * @throws InputException where the plan cannot be written in the format
     */
    void write(Plan plan, OutputStream out, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException;
}

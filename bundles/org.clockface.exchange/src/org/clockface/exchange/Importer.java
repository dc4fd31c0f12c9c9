package org.clockface.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads one format. Register it with the extension point {@code org.clockface.exchange.importers}. */
public interface Importer {
    /** Whether the file or folder is meant to be in this format, judged quickly by its content. It may still be faulty. */
    boolean recognises(Path input) throws IOException;

    /**
     * Adds what the input holds to the builder's plan, which starts empty. Clockface then infers what is missing:
     * platforms per direction, switches and blocks.
     *
     * @param findings takes all that is skipped, repaired or inferred
     * @throws InputException where the input is of no use
     * @throws OperationCanceledException where the monitor is cancelled
     */
    void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException;
}

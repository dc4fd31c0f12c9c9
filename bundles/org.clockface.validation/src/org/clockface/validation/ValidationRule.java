package org.clockface.validation;

import java.util.function.Consumer;
import org.clockface.model.Plan;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds faults of planning. Register it with the extension point {@code org.clockface.validation.rules}. */
public interface ValidationRule {
    /**
     * Reads the plan, off the UI thread, and changes nothing. An edit waits for this to end, so look at the monitor often.
     *
     * @throws OperationCanceledException where the monitor is cancelled
     */
    void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor);
}

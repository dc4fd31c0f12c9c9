package org.clockface.analysis;

import java.util.List;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.Section;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Answers a question about a plan. Register it with the extension point {@code org.clockface.analysis.analyses}, and it
 * shows in the Analysis menu, in a view, in reports and under {@code clockface analyse}.
 */
public interface PlanAnalysis {
    /** The work itself. It runs in the background while the plan is edited, so it must not touch the plan. */
    @FunctionalInterface
    interface Calculation {
        /** Each section becomes a tab. A table whose keys are ids of elements shares its selection with the map. */
        List<Section> run(IProgressMonitor monitor) throws InputException;
    }

    /**
     * Takes what it needs from the plan, such as its settings, and returns at once.
     *
     * @param day the trips that the user has chosen
     * @throws InputException where the question has no answer for them; the user sees the message
     */
    Calculation prepare(Plan plan, OperatingDay day) throws InputException;
}

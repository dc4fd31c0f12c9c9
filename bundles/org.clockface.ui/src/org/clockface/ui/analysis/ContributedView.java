package org.clockface.ui.analysis;

import java.util.List;
import org.clockface.analysis.PlanAnalysis;
import org.clockface.analysis.registry.Analyses;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.MapOverlay;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IFolderLayout;

/** The result of the registered analysis that the view's secondary id names. It closes where that has been removed. */
public final class ContributedView extends ResultView {
    static final String ID = "org.clockface.ui.contributed";

    /** Fits a registered analysis to the workbench. */
    static final class Adapter extends Analysis {
        private final String registeredId;

        Adapter(String registeredId) {
            this.registeredId = registeredId;
        }

        private String attribute(String name) {
            return Analyses.find(registeredId).map(each -> each.attribute(name)).orElse(registeredId);
        }

        @Override
        protected String id() {
            return ID + ":" + registeredId;
        }

        @Override
        String resultViewId() {
            return id();
        }

        @Override
        protected String verb() {
            return Messages.Analyse;
        }

        @Override
        protected String introduction() {
            return attribute("description");
        }

        @Override
        protected void addSettings(SettingsForm form) {
            // It has no settings view, and looks at the trips that the other analyses do.
        }

        @Override
        protected Dialogs.Work<Outcome> prepare(Plan plan, OperatingDay day) throws InputException {
            PlanAnalysis.Calculation calculation = Analyses.prepare(Analyses.analysis(registeredId), plan, day);
            return monitor ->
                    new Outcome(Tab.all(calculation.run(monitor)), List.of(), List.of(), MapOverlay.NONE, registeredId);
        }
    }

    public ContributedView() {
        super(site -> new Adapter(site.getSecondaryId()));
    }

    @Override
    public void createPartControl(Composite parent) {
        setPartName(new Adapter(getViewSite().getSecondaryId()).attribute("name"));
        super.createPartControl(parent);
        if (Analyses.find(getViewSite().getSecondaryId()).isEmpty()) {
            parent.getDisplay().asyncExec(() -> getSite().getPage().hideView(this));
        }
    }

    /** Where a perspective keeps room for these views. */
    public static void addPlaceholder(IFolderLayout folder) {
        folder.addPlaceholder(ID + ":*");
    }
}

package org.clockface.ui.analysis;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows an analysis in its perspective and runs it. */
final class RunHandler extends AbstractHandler {
    private final Analysis analysis;

    RunHandler(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        try {
            window.getWorkbench().showPerspective(analysis.perspectiveId(), window);
            window.getActivePage().showView(analysis.settingsViewId(), null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (WorkbenchException e) {
            throw new ExecutionException(e.getMessage(), e);
        }
        run(analysis, window.getActivePage());
        return null;
    }

    /** Takes over what has been typed into the settings first, and does not run while any of it is wrong. */
    static void run(Analysis analysis, IWorkbenchPage page) {
        if (page.findView(analysis.settingsViewId()) instanceof SettingsView settings && !settings.commit()) {
            page.activate(settings);
            return;
        }
        try {
            page.showView(analysis.resultViewId(), null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        FrontAnalysis.putOverlayInFront(analysis);
        AnalysisRun.of(analysis).ifPresent(AnalysisRun::start);
    }
}

package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.Overlays;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Where analyses share a perspective, choosing a view of one brings up its other views and its overlay too. */
final class FrontAnalysis {
    private FrontAnalysis() {}

    /** For as long as the control lives. */
    static void follow(IViewPart view, Control control, Analysis analysis) {
        IWorkbenchPage page = view.getSite().getPage();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == view) {
                    control.getDisplay().asyncExec(() -> {
                        if (!control.isDisposed() && page.isPartVisible(view)) {
                            bringUp(page, view, analysis);
                        }
                    });
                }
            }
        };
        page.addPartListener(listener);
        control.addListener(SWT.Dispose, event -> page.removePartListener(listener));
    }

    private static void bringUp(IWorkbenchPage page, IViewPart chosen, Analysis analysis) {
        if (page.getPerspective() == null || !page.getPerspective().getId().equals(analysis.perspectiveId())) {
            return;
        }
        // The settings may come into view beside a plug-in's result, which then stays.
        Optional.of(chosen instanceof SettingsView ? analysis.resultViewId() : analysis.settingsViewId())
                .filter(id -> !showsContribution(page))
                .ifPresent(id -> show(page, id));
        if (analysis.viewsBelow().stream()
                .map(page::findView)
                .noneMatch(view -> view != null && page.isPartVisible(view))) {
            analysis.viewsBelow().stream().limit(1).forEach(id -> show(page, id));
        }
        putOverlayInFront(analysis);
    }

    static void putOverlayInFront(Analysis analysis) {
        OpenPlans.active()
                .filter(session -> Overlays.of(session).bringToFront(analysis.perspectiveId(), analysis.id()))
                .ifPresent(session -> session.fire(PlanSession.Change.RESULTS));
    }

    private static void show(IWorkbenchPage page, String id) {
        Optional.ofNullable(page.findViewReference(id))
                .map(reference -> reference.getPart(true))
                .filter(part -> !page.isPartVisible(part))
                .ifPresent(page::bringToTop);
    }

    private static boolean showsContribution(IWorkbenchPage page) {
        return Arrays.stream(page.getViewReferences())
                .map(reference -> reference.getPart(false))
                .anyMatch(part -> part instanceof ContributedView && page.isPartVisible(part));
    }
}

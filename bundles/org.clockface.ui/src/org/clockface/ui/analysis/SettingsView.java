package org.clockface.ui.analysis;

import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.Manual;
import org.clockface.ui.widgets.Page;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** The settings of an analysis, under the button that runs it. */
final class SettingsView extends ViewPart {
    private final Analysis analysis;
    private Page page;
    private SettingsForm form;

    SettingsView(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Page(parent);
        leaveRoomForTabs(parent);
        Button run = Controls.button(
                page.body(),
                analysis.verb(),
                () -> RunHandler.run(analysis, getSite().getPage()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(run);
        OpenPlans.enableWithPlan(run);
        Label problem = Controls.paragraph(page.body(), "");
        form = new SettingsForm(page, message -> {
            problem.setText(Dialogs.plain("⚠ " + message));
            Controls.show(problem, !message.isEmpty());
            if (!message.isEmpty()) {
                page.setOrigin(0, 0);
            }
            page.reflow();
        });
        ScopeFields.addTo(form, analysis);
        analysis.addSettings(form);
        Manual.addLink(page.body(), Messages.Method, analysis.manualPage());
        FrontAnalysis.follow(this, page, analysis);
        OpenPlans.follow(page, change -> {
            if (change == PlanSession.Change.PLAN || change == PlanSession.Change.SCOPE) {

                form.load();
            } else if (change == PlanSession.Change.RESULTS) {
                form.loadInForce();
            }
        });
    }

    boolean commit() {
        return form.commit();
    }

    @Override
    public void setFocus() {
        page.forceFocus();
    }

    /** Three analyses may share this narrow stack, and their names matter more than its buttons and the icons of those behind. */
    private static void leaveRoomForTabs(Composite within) {
        Stream.iterate(within, Objects::nonNull, Composite::getParent)
                .filter(CTabFolder.class::isInstance)
                .map(CTabFolder.class::cast)
                .findFirst()
                .ifPresent(stack -> {
                    stack.setMinimizeVisible(false);
                    stack.setMaximizeVisible(false);

                    stack.setUnselectedImageVisible(false);
                });
    }
}

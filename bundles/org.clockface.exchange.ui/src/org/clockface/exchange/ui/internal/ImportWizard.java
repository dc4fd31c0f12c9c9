package org.clockface.exchange.ui.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.exchange.ImportedPlan;
import org.clockface.exchange.Imports;
import org.clockface.exchange.update.PlanUpdate;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.maintenance.PlanPruner;
import org.clockface.model.snapshot.Scope;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;

/** Reads a feed or a sheet, shows what it holds, and saves the chosen part as a plan in the workspace. */
public final class ImportWizard extends Wizard {
    private final SourcePage source;
    private final ContentsPage contents = new ContentsPage();
    private ImportedPlan imported;
    private Optional<LocalDate> date = Optional.empty();

    public ImportWizard(String file) {
        source = new SourcePage(file);
        setWindowTitle(Messages.Title);
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(contents);
    }

    @Override
    public void setContainer(IWizardContainer container) {
        super.setContainer(container);
        if (container instanceof WizardDialog dialog) {
            dialog.addPageChangingListener(event -> event.doit = event.getTargetPage() != contents || read());
        }
    }

    private boolean read() {
        try {
            Path input = source.input();
            date = source.date();
            String encoding = source.encoding();
            imported = Dialogs.inBackground(getContainer(), monitor -> Imports.read(input, date, encoding, monitor));
            contents.show(imported, date);
            return true;
        } catch (InputException e) {
            source.showProblem(e.getMessage());
        } catch (OperationCanceledException e) {
            source.showProblem("");
        }
        return false;
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == contents && contents.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        Set<String> lines = contents.lineIds();
        String name = contents.planName();
        return Dialogs.attempt(getWindowTitle(), () -> {
            if (contents.updatesOpenPlan()) {
                PlanSession session = OpenPlans.active().orElseThrow();
                Plan fresh = chosenPart(lines);
                session.edit(getWindowTitle(), plan -> PlanUpdate.apply(plan, fresh));
                session.setScope(new Scope("", date, Set.of(), List.of()));
                return;
            }
            IFile file = Dialogs.inBackground(getContainer(), monitor -> {
                monitor.beginTask(Messages.Saving, IProgressMonitor.UNKNOWN);
                Plan plan = chosenPart(lines);
                plan.setName(PlanBuilder.text(name));
                return PlanWorkspace.add(name, plan);
            });
            OpenPlans.open(file).setScope(new Scope("", date, Set.of(), List.of()));
        });
    }

    /** A copy, so that another choice can be made after a failure. */
    private Plan chosenPart(Set<String> lines) {
        Plan plan = EcoreUtil.copy(imported.plan());
        if (!lines.isEmpty()) {
            PlanPruner.keepLines(plan, lines);
        }
        return plan;
    }
}

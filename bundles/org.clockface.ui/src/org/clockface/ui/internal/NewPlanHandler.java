package org.clockface.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.clockface.editing.Whereabouts;
import org.clockface.editing.timetable.TimetableEdits;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.FormDialog;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;

/** Starts an empty plan, to be drawn. */
public final class NewPlanHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        FormDialog dialog = new FormDialog(Messages.NewPlan, Messages.Create);
        Supplier<String> name = dialog.text(Messages.PlanName, Messages.NewPlanName);
        Supplier<String> where = dialog.suggesting(Messages.Where, Whereabouts.cities(), Whereabouts.suggestion());
        dialog.note(Messages.ChooseCityTypeLatitudeAnd);
        List<IFile> made = new ArrayList<>();
        dialog.open(() -> {
            InputException.require(!name.get().isEmpty(), Messages.NoName);
            Plan plan = TimetableEdits.emptyPlan(name.get());
            plan.setCentre(Whereabouts.parse(where.get()));
            made.add(PlanWorkspace.add(name.get(), plan));
        });
        made.forEach(file -> Dialogs.attempt(Messages.NewPlan, () -> OpenPlans.open(file)));
        return null;
    }
}

package org.clockface.network.ui.internal.parts;

import org.clockface.ui.plans.PlanEdit;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.gef.commands.Command;

/** A GEF command that is an edit of the plan. Undo is left to the plan's one stack. */
public final class EditCommand extends Command {
    private final PlanSession session;
    private final PlanEdit edit;

    public EditCommand(PlanSession session, String label, PlanEdit edit) {
        super(label);
        this.session = session;
        this.edit = edit;
    }

    @Override
    public void execute() {
        session.tryEdit(getLabel(), edit);
    }
}

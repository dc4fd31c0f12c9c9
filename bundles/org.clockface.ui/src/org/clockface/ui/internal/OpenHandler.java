package org.clockface.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.text.Texts;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Opens a plan from anywhere on disk. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String title = Messages.OpenPlan;
        Optional.ofNullable(event.getParameter("file"))
                .map(Path::of)
                .or(() -> Dialogs.chooseSource(title))
                .ifPresent(file -> Dialogs.attempt(title, () -> {
                    try {
                        InputException.require(PlanFiles.isPlan(file), Texts.format(Messages.NotAPlan, file));
                    } catch (IOException e) {
                        throw InputException.cannot("read", file, e);
                    }
                    OpenPlans.open(PlanWorkspace.link(file));
                }));
        return null;
    }
}

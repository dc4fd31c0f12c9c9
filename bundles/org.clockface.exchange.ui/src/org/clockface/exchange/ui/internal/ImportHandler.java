package org.clockface.exchange.ui.internal;

import java.util.Objects;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;

/** Opens the import wizard. */
public final class ImportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        WizardDialog dialog =
                new WizardDialog(Dialogs.shell(), new ImportWizard(Objects.toString(event.getParameter("file"), "")));
        dialog.setPageSize(620, 400);
        dialog.open();
        return null;
    }
}

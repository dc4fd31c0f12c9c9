package org.clockface.app.internal;

import java.util.Objects;
import org.clockface.ui.widgets.Manual;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual at the given page, or else at that of the perspective. */
public final class ManualHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        IPerspectiveDescriptor perspective =
                HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().getPerspective();
        Manual.open(Objects.requireNonNullElse(
                event.getParameter("page"), Manual.pageOf(perspective == null ? "" : perspective.getId())));
        return null;
    }
}

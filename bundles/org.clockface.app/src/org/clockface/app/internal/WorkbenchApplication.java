package org.clockface.app.internal;

import java.io.IOException;
import java.util.Arrays;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench in a workspace that no other Clockface is using. */
public final class WorkbenchApplication implements IApplication {
    private static final Integer BAD_START = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Location workspace = org.eclipse.core.runtime.Platform.getInstanceLocation();
        Display display = PlatformUI.createDisplay();
        try {
            if (!isLocked(workspace)) {
                String message =
                        NLS.bind(Messages.WorkspaceInUse, workspace.getURL().getPath());
                System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, message);
                MessageDialog.openError(null, "Clockface", Dialogs.plain(message));
                return BAD_START;
            }
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            PlatformUI.createAndRunWorkbench(
                    display,
                    new ClockfaceAdvisor(Arrays.stream(arguments)
                            .filter(argument -> !argument.startsWith("-"))
                            .findFirst()));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static boolean isLocked(Location workspace) {
        try {
            return workspace.lock();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}

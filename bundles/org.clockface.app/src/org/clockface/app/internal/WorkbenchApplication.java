package org.clockface.app.internal;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JOptionPane;
import org.clockface.model.text.Texts;
import org.clockface.plugins.Dropins;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench in a workspace that no other Clockface is using. */
public final class WorkbenchApplication implements IApplication {
    private static final Integer BAD_START = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Location workspace = Platform.getInstanceLocation();
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (LinkageError e) {
            String cause =
                    Objects.toString(e.getMessage(), e.toString()).strip().replaceAll("\\s+", " ");
            return refuseUnseen(
                    Platform.OS.isLinux() && cause.matches(".*(libgtk|swt-pi).*")
                            ? Messages.NoGtk
                            : Texts.format(Messages.WindowLibraryCannotBeLoaded, cause));
        } catch (SWTError e) {
            return refuseUnseen(
                    Platform.OS.isLinux()
                            ? Texts.format(Messages.NoDisplay, Objects.toString(System.getenv("DISPLAY"), ""))
                            : e.toString());
        }
        try {
            if (!isLocked(workspace)) {
                String message =
                        Texts.format(Messages.WorkspaceInUse, workspace.getURL().getPath());
                MessageDialog.openError(null, "Clockface", Dialogs.plain(message));
                return refuse(message);
            }
            List<String> problems = Dropins.install();
            SavedLayout.forgetIfOutdated();
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            PlatformUI.createAndRunWorkbench(display, new ClockfaceAdvisor(file(arguments), problems));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** The first argument that is neither an option nor the value of one. */
    private static Optional<String> file(String[] arguments) {
        return IntStream.range(0, arguments.length)
                .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
                .mapToObj(i -> arguments[i])
                .findFirst();
    }

    /** Windows shows no stream of a program that has no console, so Java's own toolkit says it there. */
    private static Integer refuseUnseen(String message) {
        if (Platform.OS.isWindows()) {
            JOptionPane.showMessageDialog(
                    null, message.replaceAll("(.{80,}?) ", "$1\n"), "Clockface", JOptionPane.ERROR_MESSAGE);
        }
        return refuse(message);
    }

    private static Integer refuse(String message) {
        System.err.println("clockface: " + message);
        return BAD_START;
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

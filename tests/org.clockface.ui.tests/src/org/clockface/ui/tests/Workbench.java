package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.io.InputException;
import org.clockface.network.ui.internal.NetworkEditor;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.plans.PlanWorkspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Drives the real workbench. As an extension it closes all plans after a test, and fails one that logs an error. */
final class Workbench implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_MILLIS = 90_000;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) throws WorkbenchException {
        Platform.addLogListener(listener);
        perspective("network");
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        page().closeAllEditors(false);
        for (IFile file : PlanWorkspace.plans()) {
            file.delete(true, null);
        }
        settle();
        Platform.removeLogListener(listener);
        if (!errors.isEmpty()) {
            fail("The platform log has errors: " + errors, errors.get(0).getException());
        }
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static void perspective(String name) throws WorkbenchException {
        PlatformUI.getWorkbench()
                .showPerspective("org.clockface." + name + ".perspective", page().getWorkbenchWindow());
        settle();
    }

    static PlanSession open(Plan plan) throws InputException {
        PlanSession session = OpenPlans.open(PlanWorkspace.add("Test", plan));
        settle();
        return session;
    }

    /** Of the active plan. */
    static Station station(String name) {
        return OpenPlans.active().orElseThrow().plan().getStations().stream()
                .filter(station -> name.equals(station.getName()))
                .findFirst()
                .orElseThrow();
    }

    static NetworkEditor editor() {
        return (NetworkEditor) page().getActiveEditor();
    }

    /** Handles all events that are due. */
    static void settle() {
        Display display = Display.getCurrent();
        while (display.readAndDispatch()) {
            display.update();
        }
    }

    static void waitFor(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        for (settle(); !condition.getAsBoolean(); settle()) {
            assertTrue(
                    System.currentTimeMillis() < deadline,
                    () -> "Waited in vain for " + what + ". On screen: " + Widgets.texts(window()));
            LockSupport.parkNanos(5_000_000);
        }
    }

    static void waitForText(String text) {
        waitFor(text, () -> Widgets.texts(window()).contains(text));
    }

    /** Runs work that opens a dialog, and answers the dialog once it is there. */
    static void withDialog(Runnable opens, Consumer<Shell> answers) {
        Display display = Display.getCurrent();
        List<Throwable> failures = new ArrayList<>(List.of(new AssertionError("No dialog has opened")));
        Runnable watch = new Runnable() {
            private int sightings;

            @Override
            public void run() {
                Optional<Shell> dialog = Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                        .findFirst();
                // A shell is visible before its opening has finished.
                if (dialog.isEmpty() || sightings++ < 15) {
                    display.timerExec(20, this);
                    return;
                }
                failures.clear();
                try {
                    answers.accept(dialog.get());
                } catch (AssertionError | RuntimeException e) {
                    failures.add(e);
                    dialog.get().close();
                }
            }
        };
        display.timerExec(20, watch);
        opens.run();
        display.timerExec(-1, watch);
        settle();
        if (!failures.isEmpty()) {
            fail(failures.get(0));
        }
    }
}

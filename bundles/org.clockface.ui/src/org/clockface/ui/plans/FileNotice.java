package org.clockface.ui.plans;

import java.util.Arrays;
import java.util.function.Consumer;
import org.clockface.model.io.InputException;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** The bar above an editor that tells of recovered work and of outside changes. A plan without unsaved work follows its file. */
final class FileNotice {
    private static final int POLL_MILLIS = 1500;

    private final PlanSession session;
    private final Composite bar;
    private final Label text;
    private final Button reload;
    private String seenStamp = "";

    FileNotice(Composite parent, PlanSession session) {
        this.session = session;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        text = Controls.paragraph(bar, "");
        ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
        reload = Controls.button(bar, Messages.Reload, this::reload);
        GridDataFactory.swtDefaults().applyTo(reload);
        Controls.button(bar, Messages.Dismiss, () -> show("", false));
        show(session.notice(), false);
        Consumer<PlanSession.Change> listener = change -> {
            if (change == PlanSession.Change.NOTICE) {
                show(session.notice(), false);
            }
        };
        session.addListener(listener);
        bar.addListener(SWT.Dispose, event -> session.removeListener(listener));
        bar.getDisplay().timerExec(POLL_MILLIS, this::poll);
    }

    private void poll() {
        if (bar.isDisposed()) {
            return;
        }
        // A dialog may be about to edit the plan as it is.
        boolean isBusy = Arrays.stream(bar.getShell().getShells())
                .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0);
        String stamp = session.stampOnDisk();
        if (!isBusy && session.hasChangedOnDisk() && !stamp.equals(seenStamp)) {
            seenStamp = stamp;
            if (session.isDirty()) {
                show(Messages.ChangedOutside, true);
            } else {
                reload();
            }
        }
        Display.getCurrent().timerExec(POLL_MILLIS, this::poll);
    }

    private void reload() {
        try {
            session.reload();
            show(Messages.Reloaded, false);
        } catch (InputException e) {
            show(e.getMessage() + " " + Messages.StillOpen, false);
        } catch (OperationCanceledException e) {
            show(Messages.ChangedOutside, true);
        }
    }

    void show(String message, boolean offersReload) {
        if (!bar.isDisposed()) {
            text.setText(Dialogs.plain("⚠ " + message));
            Controls.show(reload, offersReload);
            Controls.show(bar, !message.isEmpty());
        }
    }
}

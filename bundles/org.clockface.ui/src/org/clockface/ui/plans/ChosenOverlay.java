package org.clockface.ui.plans;

import java.util.Objects;
import org.clockface.analysis.registry.Analyses;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.plugins.Contribution;
import org.clockface.report.MapOverlay;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** The registered overlay that the user has put on a plan's map. It is worked out anew after each edit. UI thread only. */
public final class ChosenOverlay {
    private final PlanSession session;
    private Contribution chosen;
    private Job running;

    private ChosenOverlay(PlanSession session) {
        this.session = session;
        session.addListener(change -> {
            if (chosen != null && (change == PlanSession.Change.PLAN || change == PlanSession.Change.SCOPE)) {
                compute();
            }
        });
    }

    public static ChosenOverlay of(PlanSession session) {
        return session.attachment(ChosenOverlay.class, ChosenOverlay.class, () -> new ChosenOverlay(session));
    }

    /** Null stands for that of the perspective. */
    public boolean is(Contribution overlay) {
        return Objects.equals(chosen, overlay);
    }

    /** Null goes back to that of the perspective. */
    public void choose(Contribution overlay) {
        chosen = overlay;
        compute();
    }

    private void compute() {
        if (running != null) {
            running.cancel();
            running = null;
        }
        if (chosen == null) {
            show(null);
            return;
        }
        try {
            running = job(chosen, OperatingDay.of(session.plan(), session.scope()), Display.getCurrent());
            running.schedule();
        } catch (InputException e) {
            // A plan that is being drawn has no day to show yet.
            show(null);
        }
    }

    private Job job(Contribution overlay, OperatingDay day, Display display) {
        return new Job(overlay.attribute("name")) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    MapOverlay values = Analyses.compute(overlay, day, monitor);
                    finish(() -> show(values));
                } catch (InputException e) {
                    finish(() -> {
                        choose(null);
                        MessageDialog.openError(Dialogs.shell(), getName(), Dialogs.plain(e.getMessage()));
                    });
                }
                return Status.OK_STATUS;
            }

            private void finish(Runnable work) {
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (running == this && !session.isClosed()) {
                            work.run();
                        }
                    });
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == session;
            }
        };
    }

    private void show(MapOverlay values) {
        Overlays.of(session).putAboveAll(values);
        session.fire(PlanSession.Change.RESULTS);
    }
}

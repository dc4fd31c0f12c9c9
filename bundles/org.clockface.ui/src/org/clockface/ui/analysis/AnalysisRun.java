package org.clockface.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clockface.model.days.DayFaults;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.Overlays;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** The state of one analysis of one open plan: its job, and its last result or refusal. UI thread only. */
final class AnalysisRun {
    /** A result, with the day that it is for and the revision that it was made from. */
    record Result(Analysis.Outcome outcome, OperatingDay day, long revision, List<String> warnings) {}

    private final PlanSession session;
    private final Analysis analysis;
    private final Display display = Display.getCurrent();
    private Calculation running;
    private Result result;
    private String refusal = "";
    private long triedRevision = -1;

    /** The engine at work, with progress that the view can read. */
    private final class Calculation extends Job {
        private final Dialogs.Work<Analysis.Outcome> work;
        private final OperatingDay day;
        private final long revision = session.revision();
        private volatile double share;
        private volatile String step = "";

        Calculation(Dialogs.Work<Analysis.Outcome> work, OperatingDay day) {
            super(analysis.verb());
            this.work = work;
            this.day = day;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            Result made = null;
            String message = Messages.Failed;
            try {
                Analysis.Outcome outcome = work.run(watching(monitor));
                made = new Result(
                        outcome,
                        day,
                        revision,
                        Stream.concat(DayFaults.of(day).stream(), outcome.warnings().stream())
                                .distinct()
                                .toList());
                message = "";
            } catch (InputException e) {
                message = e.getMessage();
            } catch (OperationCanceledException e) {
                message = "";
            } finally {
                report(made, message);
            }
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        }

        private void report(Result made, String message) {
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(this, made, message));
            }
        }

        private IProgressMonitor watching(IProgressMonitor monitor) {
            return new ProgressMonitorWrapper(monitor) {
                private double total = 1;

                @Override
                public void beginTask(String name, int totalWork) {
                    total = Math.max(1, totalWork);
                    super.beginTask(name, totalWork);
                }

                @Override
                public void subTask(String name) {
                    step = name;
                    super.subTask(name);
                }

                @Override
                public void worked(int ticks) {
                    share += ticks / total;
                    super.worked(ticks);
                }
            };
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == session;
        }
    }

    private AnalysisRun(PlanSession session, Analysis analysis) {
        this.session = session;
        this.analysis = analysis;
    }

    /** That of the active plan. */
    static Optional<AnalysisRun> of(Analysis analysis) {
        return OpenPlans.active()
                .map(session ->
                        session.attachment(analysis.id(), AnalysisRun.class, () -> new AnalysisRun(session, analysis)));
    }

    PlanSession session() {
        return session;
    }

    void start() {
        stop();
        triedRevision = session.revision();
        refusal = "";
        try {
            OperatingDay day = OperatingDay.of(session.plan(), session.scope());
            running = new Calculation(analysis.prepare(session.plan(), day), day);
            running.schedule();
        } catch (InputException e) {
            refusal = e.getMessage();
        }
        session.fire(PlanSession.Change.RESULTS);
    }

    /** Starts a quick analysis that has not seen the plan as it is now. */
    void keepUp() {
        if (analysis.isQuick() && triedRevision != session.revision()) {
            start();
        }
    }

    void cancel() {
        // A job that has begun cannot be called off at once, and reports its end.
        if (running == null || !analysis.keepsResultOnCancel() || running.cancel()) {
            stop();
        }
        session.fire(PlanSession.Change.RESULTS);
    }

    private void stop() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void finish(Calculation calculation, Result made, String message) {
        if (calculation == running) {
            running = null;
            result = made != null ? made : result;
            refusal = message;
            if (made != null) {
                Overlays.of(session)
                        .put(
                                analysis.perspectiveId(),
                                analysis.id(),
                                made.outcome().overlay(),
                                made.outcome().proposal());
            }
            session.fire(PlanSession.Change.RESULTS);
        }
    }

    /** From 0 to 1; empty where nothing runs. */
    OptionalDouble progress() {
        return running == null ? OptionalDouble.empty() : OptionalDouble.of(running.share);
    }

    /** What the engine last said of its work; may be empty. */
    String step() {
        return running == null ? "" : running.step;
    }

    Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    boolean isOutOfDate() {
        return result != null && result.revision() != session.revision();
    }

    /** Why the last start gave no result; otherwise empty. */
    String refusal() {
        return refusal;
    }
}

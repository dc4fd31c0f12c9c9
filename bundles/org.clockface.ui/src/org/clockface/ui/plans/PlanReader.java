package org.clockface.ui.plans;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Reads the plan in the background, some time after its last change. An edit stops it first, so it never sees half of one. */
final class PlanReader extends Job {
    /** Reads the plan, and returns what to do afterwards without it. */
    @FunctionalInterface
    interface Reading {
        Runnable read(IProgressMonitor monitor);
    }

    private final Object turn = new Object();
    private final long delayMillis;
    private final Reading reading;
    private volatile IProgressMonitor permit = new NullProgressMonitor();

    PlanReader(String name, long delayMillis, Reading reading) {
        super(name);
        this.delayMillis = delayMillis;
        this.reading = reading;
        setSystem(true);
    }

    /** Returns once the plan is no longer being read. */
    void halt() {
        permit.setCanceled(true);
        cancel();
        synchronized (turn) {
            permit.done();
        }
    }

    void restart() {
        permit = new NullProgressMonitor();
        schedule(delayMillis);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Runnable afterwards;
            synchronized (turn) {
                IProgressMonitor current = permit;
                if (current.isCanceled()) {
                    return Status.CANCEL_STATUS;
                }
                afterwards = reading.read(current);
            }
            afterwards.run();
            return Status.OK_STATUS;
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        }
    }
}

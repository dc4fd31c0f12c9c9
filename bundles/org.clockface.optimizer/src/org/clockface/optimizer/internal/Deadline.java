package org.clockface.optimizer.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** The time limit of a search, and its link to the user. */
public final class Deadline {
    private final long start = System.nanoTime();
    private final double seconds;
    private final IProgressMonitor monitor;

    public Deadline(double seconds, IProgressMonitor monitor) {
        this.seconds = seconds;
        this.monitor = IProgressMonitor.nullSafe(monitor);
    }

    /** Throws {@link OperationCanceledException} where the user has cancelled. */
    boolean hasPassed() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        return secondsUsed() > seconds;
    }

    public double secondsUsed() {
        return (System.nanoTime() - start) / 1e9;
    }

    void report(String progress) {
        monitor.subTask(progress);
    }
}

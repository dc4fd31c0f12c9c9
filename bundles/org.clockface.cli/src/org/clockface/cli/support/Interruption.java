package org.clockface.cli.support;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;

/** Turns Ctrl+C into cancelling, and holds the process until the command has given its answer. */
public final class Interruption {
    private static final int GRACE_SECONDS = 60;
    private static final Deque<Runnable> ENDINGS = new ConcurrentLinkedDeque<>();

    private Interruption() {}

    /** For a command that keeps its best result when it is cancelled. */
    public static void cancels(IProgressMonitor monitor) {
        CountDownLatch answered = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            monitor.setCanceled(true);
            try {
                answered.await(GRACE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        ENDINGS.add(() -> {
            answered.countDown();
            if (!monitor.isCanceled()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        });
    }

    /** To be called when all output is written. */
    public static void release() {
        for (Runnable ending = ENDINGS.poll(); ending != null; ending = ENDINGS.poll()) {
            ending.run();
        }
    }
}

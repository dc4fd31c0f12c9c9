package org.clockface.benchmarks;

import java.util.Arrays;
import org.clockface.model.io.InputException;

/** Times work, first cold and then warm. */
final class Stopwatch {
    /** The work to time. */
    @FunctionalInterface
    interface Work {
        void run() throws InputException;
    }

    private static final double WARM_UP_MILLIS = 2500;
    private static final int SAMPLES = 9;

    private Stopwatch() {}

    static double once(Work work) throws InputException {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The median, in milliseconds, once the compiler has had time. */
    static double warm(Work work) throws InputException {
        for (double spent = 0; spent < WARM_UP_MILLIS; ) {
            spent += once(work);
        }
        double[] times = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            times[i] = once(work);
        }
        Arrays.sort(times);
        return times[SAMPLES / 2];
    }
}

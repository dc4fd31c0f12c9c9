package org.clockface.simulation;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.clockface.report.Cell;

/**
 * A mean with its 95% confidence interval.
 *
 * @param mean NaN where there is no sample
 * @param margin half the interval's width; NaN for fewer than two samples
 */
public record Estimate(double mean, double margin) {
    /** Student's t at 97.5%, for 1 to 10 degrees of freedom. */
    private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    /** Collects samples in constant memory, by the method of Welford (1962). NaN counts as no sample. */
    public static final class Samples {
        private int count;
        private double mean;
        private double squares;

        public void add(double value) {
            if (!Double.isNaN(value)) {
                double step = value - mean;
                mean += step / ++count;
                squares += step * (value - mean);
            }
        }

        public Estimate estimate() {
            return new Estimate(
                    count == 0 ? Double.NaN : mean,
                    count < 2 ? Double.NaN : student(count - 1) * Math.sqrt(squares / (count - 1) / count));
        }
    }

    public static Estimate of(DoubleStream values) {
        Samples samples = new Samples();
        values.forEachOrdered(samples::add);
        return samples.estimate();
    }

    /** Beyond the table, the first terms of the Cornish-Fisher expansion are within 0.1%. */
    private static double student(double freedom) {
        return freedom <= STUDENT.length
                ? STUDENT[(int) freedom - 1]
                : 1.95996 + 2.37227 / freedom + 2.8225 / (freedom * freedom);
    }

    /** Such as "9.8 ± 0.2". */
    public String format(int decimals) {
        return Cell.format(mean, decimals) + (Double.isNaN(margin) ? "" : " ± " + Cell.format(margin, decimals));
    }

    public Cell cell(int decimals) {
        return new Cell(format(decimals), OptionalDouble.of(mean));
    }
}

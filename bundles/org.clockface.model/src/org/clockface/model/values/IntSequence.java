package org.clockface.model.values;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable list of ints. */
public final class IntSequence {
    public static final IntSequence EMPTY = new IntSequence(new int[0]);

    private final int[] values;

    private IntSequence(int[] values) {
        this.values = values;
    }

    public static IntSequence of(int... values) {
        return new IntSequence(values.clone());
    }

    public static IntSequence of(IntStream values) {
        return new IntSequence(values.toArray());
    }

    /** Reads the form that {@link #toString()} writes. */
    public static IntSequence valueOf(String text) {
        return of(Words.of(text).mapToInt(Integer::parseInt));
    }

    public int size() {
        return values.length;
    }

    public int get(int index) {
        return values[index];
    }

    public int last() {
        return values[values.length - 1];
    }

    public boolean contains(int wanted) {
        for (int value : values) {
            if (value == wanted) {
                return true;
            }
        }
        return false;
    }

    public IntStream stream() {
        return Arrays.stream(values);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntSequence sequence && Arrays.equals(values, sequence.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Words.join(stream().boxed());
    }
}

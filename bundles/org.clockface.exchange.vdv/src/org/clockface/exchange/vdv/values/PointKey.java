package org.clockface.exchange.vdv.values;

/** A point's number is unique only with its type. */
public record PointKey(long type, long number) {
    public static final int STOP = 1;
    public static final int DEPOT = 2;
}

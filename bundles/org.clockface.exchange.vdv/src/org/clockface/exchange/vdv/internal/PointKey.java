package org.clockface.exchange.vdv.internal;

/** A point's number is unique only with its type. */
record PointKey(long type, long number) {
    static final int STOP = 1;
    static final int DEPOT = 2;
}

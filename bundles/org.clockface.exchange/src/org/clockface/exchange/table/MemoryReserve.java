package org.clockface.exchange.table;

import java.lang.ref.SoftReference;

/** Makes a reader fail while some memory is left, so that it neither thrashes nor starves the other threads. */
public final class MemoryReserve {
    private static final int BYTES = 6 << 20;

    /** Java gives this up only shortly before it runs out. */
    private static volatile SoftReference<byte[]> reserve = new SoftReference<>(null);

    private MemoryReserve() {}

    /** Throws an {@link OutOfMemoryError} where the reserve is used up and there is no room for three of its size. */
    public static void check() {
        if (reserve.get() == null) {
            byte[][] room = new byte[3][BYTES];
            reserve = new SoftReference<>(room[0]);
        }
    }
}

package org.clockface.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** Refuses an input that is too large before it is loaded or rolled out. */
public final class InputLimits {
    public static final int MAX_CALLS = 50_000_000;
    private static final int MAX_TRIPS = 2_000_000;

    /** The least that each takes while it is imported. */
    private static final int BYTES_PER_CALL = 36;

    private static final int BYTES_PER_TRIP = 600;

    /** Rows are counted this far, and the rest is estimated from them if that leaves no doubt. */
    private static final long SAMPLE_BYTES = 32 << 20;

    private static final double DOUBT = 1.02;

    private InputLimits() {}

    /** The calls of rolled-out trips count against the limit, but take no memory. */
    public static void requireTrips(long trips, long calls, String where) throws InputException {
        Texts.require(calls <= MAX_CALLS, Messages.MakesMoreThanLimit, where);
        Texts.require(trips <= MAX_TRIPS, Messages.MakesMoreThanLimitOf2, where);
        InputException.require(trips * BYTES_PER_TRIP <= Runtime.getRuntime().maxMemory(), needsMemory(where));
    }

    /** For a table of so many bytes with a row for each call. */
    public static void requireCalls(TextSource table, long bytes) throws IOException, InputException {
        long fitting = Math.min(MAX_CALLS, Runtime.getRuntime().maxMemory() / BYTES_PER_CALL);
        long rows = rows(table, bytes, fitting);
        InputException.require(
                rows <= fitting,
                fitting < MAX_CALLS
                        ? needsMemory(table.name())
                        : Texts.format(Messages.HasMoreThanLimit, table.name()));
    }

    /** For a table of so many bytes with a row for each trip. */
    public static void requireTrips(TextSource table, long bytes) throws IOException, InputException {
        requireTrips(rows(table, bytes, MAX_TRIPS), 0, table.name());
    }

    /** The lines after the first that have any text. It is exact only as to whether there are more than the limit. */
    private static long rows(TextSource table, long bytes, long limit) throws IOException {
        // A row has six bytes at least, so a smaller file cannot exceed the limit.
        if (bytes / 6 <= limit) {
            return 0;
        }
        byte[] buffer = new byte[1 << 16];
        long rows = -1;
        long total = 0;
        boolean hasText = false;
        try (InputStream in = table.opener().open()) {
            for (int read = in.read(buffer); read > 0 && rows <= limit; read = in.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
                    rows += ends && hasText ? 1 : 0;
                    hasText = !ends && (hasText || buffer[i] != 0);
                }
                total += read;
                TextSource.requireWithinLimit(table.name(), total);
                double estimate = (double) rows * bytes / total;
                if (total >= SAMPLE_BYTES
                        && (estimate < limit / 2.0 || total >= bytes / 8 && estimate > DOUBT * limit)) {
                    return (long) estimate;
                }
            }
        }
        return rows;
    }

    public static String needsMemory(String input) {
        return Texts.format(
                Messages.NeedsMoreMemoryThanMb, input, Runtime.getRuntime().maxMemory() >> 20);
    }
}

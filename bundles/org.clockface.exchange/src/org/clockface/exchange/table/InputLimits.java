package org.clockface.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import org.clockface.model.io.InputException;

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
        InputException.require(calls <= MAX_CALLS, where + " makes more than the limit of 50 million calls.");
        InputException.require(trips <= MAX_TRIPS, where + " makes more than the limit of 2 million trips.");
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
                        : table.name() + " has more than the limit of 50 million rows.");
    }

    /** For a table of so many bytes with a row for each trip. */
    public static void requireTrips(TextSource table, long bytes) throws IOException, InputException {
        requireTrips(rows(table, bytes, MAX_TRIPS), 0, table.name());
    }

    /** The lines after the first that have any text. It is exact only as to whether there are more than the limit. */
    private static long rows(TextSource table, long bytes, long limit) throws IOException {
        // No row is shorter than six bytes.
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
        return input + " needs more memory than the " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB that Java may use. Raise it with CLOCKFACE_JAVA_OPTS=-Xmx8g.";
    }
}

package org.clockface.exchange.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.clockface.exchange.internal.Messages;

/** Reads lines with any line end. Unlike the JDK's readers, it stops at a limit. */
public final class LineReader implements Closeable {
    private static final int MAX_LINE_CHARACTERS = 1 << 20;

    private final Reader source;
    private final char[] buffer = new char[1 << 15];
    private int buffered;
    private int next;
    private boolean afterCarriageReturn;

    public LineReader(Reader source) {
        this.source = source;
    }

    /** Null past the end. */
    public String readLine() throws IOException {
        String begun = "";
        while (begun.length() <= MAX_LINE_CHARACTERS) {
            if (next == buffered && !fill()) {
                return begun.isEmpty() ? null : begun;
            }
            if (afterCarriageReturn && buffer[next] == '\n') {
                next++;
            }
            int end = next;
            while (end < buffered && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            String part = new String(buffer, next, end - next);
            begun = begun.isEmpty() ? part : begun.concat(part);
            afterCarriageReturn = end < buffered && buffer[end] == '\r';
            next = Math.min(buffered, end + 1);
            if (end < buffered && begun.length() <= MAX_LINE_CHARACTERS) {
                return begun;
            }
        }
        throw new IOException(Messages.LineIsLongerThanLimit);
    }

    private boolean fill() throws IOException {
        MemoryReserve.check();
        buffered = Math.max(0, source.read(buffer));
        next = 0;
        return buffered > 0;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

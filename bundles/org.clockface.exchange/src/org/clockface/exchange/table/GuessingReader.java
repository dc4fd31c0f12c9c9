package org.clockface.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, or else what {@link Encodings} says. The two agree on ASCII, so the choice waits for the first byte beyond it. */
final class GuessingReader extends Reader {
    private final TextSource source;
    private final InputStream in;
    private final byte[] bytes = new byte[1 << 16];
    private long asciiBytes;
    private Reader rest;

    private final boolean isLatinUsual;

    GuessingReader(TextSource source, InputStream in, boolean isLatinUsual) {
        this.isLatinUsual = isLatinUsual;
        this.source = source;
        this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (rest != null) {
            return rest.read(target, offset, length);
        }
        int count = in.read(bytes, 0, Math.min(length, bytes.length));
        for (int i = 0; i < count; i++) {
            if (bytes[i] < 0) {
                rest = new InputStreamReader(
                        new SequenceInputStream(new ByteArrayInputStream(bytes, 0, count), in),
                        isUtf8() ? StandardCharsets.UTF_8 : Encodings.of(isLatinUsual ? null : source.name()));
                return rest.read(target, offset, length);
            }
            target[offset + i] = (char) bytes[i];
        }
        asciiBytes += count;
        TextSource.requireWithinLimit(source.name(), asciiBytes);
        return count;
    }

    /** Whether all of the text is valid as that. Its last character may be cut off, unless no other is beyond ASCII. */
    private boolean isUtf8() throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer pending = ByteBuffer.allocate(1 << 16);
        CharBuffer chars = CharBuffer.allocate(1 << 16);
        long characters = 0;
        try (InputStream again = source.opener().open()) {
            for (long total = 0; ; pending.compact()) {
                int read = again.read(pending.array(), pending.position(), pending.remaining());
                if (read < 0) {
                    return pending.position() == 0 || characters < total - pending.position();
                }
                total += read;
                TextSource.requireWithinLimit(source.name(), total);
                pending.position(pending.position() + read).flip();
                if (decoder.decode(pending, chars.clear(), false).isError()) {
                    return false;
                }
                characters += chars.position();
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package org.clockface.exchange.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Text in a file or an archive, in whichever usual encoding it has. */
public record TextSource(String name, Opener opener) {
    private static final long MAX_BYTES = 8L << 30;

    /** Gives the bytes from their start, as often as it is asked. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static TextSource of(Path file) {
        return new TextSource(file.toString(), () -> {
            requireWithinLimit(file.getFileName(), Files.size(file));
            return Files.newInputStream(file);
        });
    }

    /** Refuses at once what says that it is too large. One that understates its size is stopped while it is read. */
    static void requireWithinLimit(Object name, long bytes) throws IOException {
        if (bytes > MAX_BYTES) {
            throw new IOException(name + " is larger than the limit of 8 GB");
        }
    }

    public static TextSource of(String name, String text) {
        return new TextSource(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The first bytes alone, for a quick look at a file that may be large. */
    public TextSource head(int bytes) {
        return new TextSource(name, () -> {
            try (InputStream in = opener.open()) {
                return new ByteArrayInputStream(in.readNBytes(bytes));
            }
        });
    }

    /** UTF-16 where the first bytes show it; else UTF-8 where all of the text is valid; else Windows-1252. */
    Charset charset() throws IOException {
        try (InputStream in = new BufferedInputStream(opener.open())) {
            in.mark(4);
            byte[] start = Arrays.copyOf(in.readNBytes(2), 2);
            in.reset();
            if (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE || start[0] != 0 && start[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF || start[0] == 0 && start[1] != 0) {
                return StandardCharsets.UTF_16BE;
            }
            return isUtf8(in) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        }
    }

    private boolean isUtf8(InputStream in) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer chars = CharBuffer.allocate(1 << 16);
        long total = 0;
        while (true) {
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            if (read < 0) {
                return true;
            }
            total += read;
            requireWithinLimit(name, total);
            bytes.position(bytes.position() + read).flip();
            if (decoder.decode(bytes, chars.clear(), false).isError()) {
                return false;
            }
            bytes.compact();
        }
    }

    /** Reads from after any byte order mark. */
    public BufferedReader reader() throws IOException {
        Charset charset = charset();
        PushbackInputStream in = new PushbackInputStream(opener.open(), 3);
        byte[] mark = "\uFEFF".getBytes(charset.name().startsWith("UTF-16") ? charset : StandardCharsets.UTF_8);
        byte[] start = in.readNBytes(mark.length);
        if (!Arrays.equals(start, mark)) {
            in.unread(start);
        }
        return new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
    }
}

package org.clockface.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells kinds of JSON files apart without parsing them. */
public final class JsonHead {
    private static final int BYTES_LOOKED_AT = 1 << 16;

    private JsonHead() {}

    /** Whether it is a file that starts like a JSON object, with one of the texts near its start. */
    public static boolean hasAny(Path file, String... texts) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (BufferedReader reader = TextSource.of(file).head(BYTES_LOOKED_AT).reader()) {
            String head = reader.lines().collect(Collectors.joining()).strip();
            return head.startsWith("{") && Stream.of(texts).anyMatch(head::contains);
        }
    }
}

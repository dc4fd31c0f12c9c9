package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
record Run(int code, String out, String err) {
    private static final int USUAL_CAP_SECONDS = 240;

    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        return of(command, USUAL_CAP_SECONDS);
    }

    /** Fails, and ends the process, once the cap is passed. */
    static Run of(ProcessBuilder command, int capSeconds) throws IOException, InterruptedException {
        Path out = Files.createTempFile("clockface", ".out");
        Path err = Files.createTempFile("clockface", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            boolean hasEnded = process.waitFor(capSeconds, TimeUnit.SECONDS);
            assertTrue(
                    hasEnded,
                    command.command() + " has not ended after " + capSeconds + " s: " + Files.readString(out)
                            + Files.readString(err));
            return new Run(
                    process.exitValue(),
                    Files.readString(out),
                    Files.readString(err).replaceAll("(?m)^Picked up .*\n", ""));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Standard output, of a run that must have worked. */
    String succeeded() {
        assertEquals(0, code, out + err);
        return out;
    }

    JsonObject json() {
        return JsonParser.parseString(succeeded()).getAsJsonObject();
    }

    /** Expects exit code 2 and one message. */
    void assertRefused(String cause) {
        assertEquals(List.of(2, "", 1L), List.of(code, out, err.lines().count()), err);
        assertTrue(err.contains(cause) && !err.contains("Exception"), err);
    }
}

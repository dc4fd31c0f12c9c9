package org.clockface.core.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.clockface.cli.internal.Cli;

/** One run of the command line. */
public record Invocation(int code, String out, String err) {
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Invocation(code, out.toString(), err.toString());
    }

    /** Runs it with --json, and expects success. */
    public static JsonObject json(Object... arguments) {
        Invocation run =
                of(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
        assertEquals(0, run.code, run.err);
        return JsonParser.parseString(run.out).getAsJsonObject();
    }
}

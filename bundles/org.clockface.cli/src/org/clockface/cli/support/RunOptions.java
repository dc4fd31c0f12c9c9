package org.clockface.cli.support;

import java.util.Objects;
import org.clockface.model.io.InputException;
import picocli.CommandLine;

/** The options of work that draws random numbers. */
public final class RunOptions {
    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same result. Default: 1.")
    private Long seed;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "For retiming and simulation. Default: all processors.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public long seedOr(long otherwise) {
        return Objects.requireNonNullElse(seed, otherwise);
    }

    public int threads() throws InputException {
        InputException.require(threads >= 1, "The number of threads must be at least 1.");
        return threads;
    }
}

package org.clockface.cli.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;

/** Checks before any work that the outputs can be written, and harm no input. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Both lists may hold nulls. */
    public static void check(List<Path> outputs, List<Path> inputs) throws InputException {
        Set<Path> written = new HashSet<>();
        for (Path output : outputs.stream().filter(Objects::nonNull).toList()) {
            AtomicFiles.requireWritable(output);
            try {
                Path real = Files.exists(output)
                        ? output.toRealPath()
                        : output.toAbsolutePath().getParent().toRealPath().resolve(output.getFileName());
                InputException.require(written.add(real), "Cannot write " + output + ": two outputs have that name.");
                for (Path input : inputs) {
                    InputException.require(
                            input == null || !isPartOf(real, input),
                            "Cannot write " + output + ": it is an input of this command. Choose another name.");
                }
            } catch (IOException e) {
                throw InputException.cannot("write", output, e);
            }
        }
    }

    /** The tables in a feed's folder are input too. */
    private static boolean isPartOf(Path file, Path input) throws IOException {
        if (!Files.exists(file) || !Files.exists(input)) {
            return false;
        }
        return Files.isSameFile(file, input)
                || file.startsWith(input.toRealPath())
                        && file.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
    }
}

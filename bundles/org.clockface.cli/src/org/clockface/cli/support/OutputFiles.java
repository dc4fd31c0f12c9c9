package org.clockface.cli.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.clockface.cli.internal.Messages;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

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
                Texts.require(written.add(real), Messages.CannotWriteTwoOutputsHave, output);
                for (Path input : inputs) {
                    Texts.require(input == null || !isPartOf(real, input), Messages.CannotWriteItIsInput, output);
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

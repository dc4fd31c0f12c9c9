package org.clockface.core.tests.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.clockface.exchange.ImportedPlan;
import org.clockface.exchange.Imports;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;

/** Reads inputs as the product does. */
public final class Inputs {
    private Inputs() {}

    public static ImportedPlan read(Path input) throws InputException {
        return Imports.read(input, Optional.empty(), null);
    }

    /** A file of this bundle's cases folder. */
    public static Path example(String name) {
        return Path.of("cases", name);
    }

    public static String text(String name) {
        try {
            return Files.readString(example(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static OperatingDay day(Path input, String date) throws InputException {
        return OperatingDay.of(read(input).plan(), Scope.ALL.on(LocalDate.parse(date)));
    }
}

package org.clockface.tests.support;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The third-party feeds and problems, which are not part of the project. A test that needs one skips without them. */
public final class RealData {
    private RealData() {}

    public static Path file(String name) {
        String folder = System.getenv("CLOCKFACE_TEST_DATA");
        Assumptions.assumeTrue(
                folder != null && !folder.isBlank(), "Skipped: set CLOCKFACE_TEST_DATA to the folder with " + name);
        return Path.of(folder, name);
    }

    public static Path feed(String name) {
        return file("gtfs/" + name + ".zip");
    }
}

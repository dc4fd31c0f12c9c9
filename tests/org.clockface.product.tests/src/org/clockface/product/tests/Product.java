package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Assumptions;

/** The Linux archive, unpacked outside the checkout, and a home folder of its user's. */
record Product(Path folder, Path home) {
    static final Path CHECKOUT = Path.of(System.getProperty("clockface.checkout"));
    static final Path BUILD = CHECKOUT.resolve("releng/org.clockface.product/target");

    static Product unpack(Path parent) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux"), "Skipped: these tests run the Linux archive");
        Path programs = Files.createDirectories(parent.resolve("My Programs"));
        String platform = System.getProperty("os.arch").equals("aarch64") ? "linux-aarch64" : "linux-x86_64";
        Run.of(new ProcessBuilder("tar", "-xzf", archive(platform).toString(), "-C", programs.toString()))
                .succeeded();
        return new Product(programs.resolve("clockface"), Files.createDirectories(parent.resolve("my home")));
    }

    static Path archive(String platform) throws IOException {
        return only(BUILD.resolve("archives"), "clockface-*-" + platform + ".*");
    }

    /** The one file of the folder that matches. */
    static Path only(Path folder, String glob) throws IOException {
        List<Path> found = matching(folder, glob);
        assertEquals(1, found.size(), glob + " in " + folder);
        return found.get(0);
    }

    static List<Path> matching(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            return StreamSupport.stream(files.spliterator(), false).sorted().toList();
        }
    }

    /** A third-party file. A test that needs one skips without them. */
    static Path realData(String name) {
        String data = System.getenv("CLOCKFACE_TEST_DATA");
        Assumptions.assumeTrue(
                data != null && !data.isBlank(), "Skipped: set CLOCKFACE_TEST_DATA to the folder with " + name);
        return Path.of(data, name);
    }

    Path userDropins() throws IOException {
        return Files.createDirectories(home.resolve("Clockface/dropins"));
    }

    /** Deletes an analysis's jars, as the manual says. */
    void remove(String analysis) throws IOException {
        for (Path jar : matching(folder.resolve("plugins"), "org.clockface." + analysis + "[._]*")) {
            Files.delete(jar);
        }
    }

    /** Makes the product read-only. Root, whom that would not stop, runs the command as the user nobody. */
    ProcessBuilder asOrdinaryUser(ProcessBuilder command) throws IOException, InterruptedException {
        Run.of(new ProcessBuilder("chmod", "-R", "a-w", folder.toString())).succeeded();
        if (System.getProperty("user.name").equals("root")) {
            Run.of(new ProcessBuilder("chmod", "a+rx", home.getParent().toString()))
                    .succeeded();
            Run.of(new ProcessBuilder("chown", "-hR", "nobody", home.toString()))
                    .succeeded();
            command.command().addAll(0, List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        return command;
    }

    /** It starts in the home folder, with no display. */
    ProcessBuilder command(Object... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve("clockface")), Arrays.stream(arguments))
                                .map(String::valueOf)
                                .collect(Collectors.toList()))
                .directory(home.toFile());
        command.environment()
                .keySet()
                .removeIf(name -> name.matches("CLOCKFACE_.*|XDG_.*|(WAYLAND_)?DISPLAY|XAUTHORITY"));
        command.environment().put("HOME", home.toString());
        return command;
    }

    Run run(Object... arguments) throws IOException, InterruptedException {
        return Run.of(command(arguments));
    }
}

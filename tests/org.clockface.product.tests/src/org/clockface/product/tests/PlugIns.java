package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds the plug-ins that tests install. */
final class PlugIns {
    private static Path sample;

    private PlugIns() {}

    /** The sample, built once as its tutorial says: by Maven, outside the checkout, against the p2 repository. */
    static synchronized Path sample() throws IOException, InterruptedException {
        if (sample == null) {
            Path copy = Files.createTempDirectory("sample");
            try {
                Run.of(new ProcessBuilder(
                                "cp",
                                "-r",
                                Product.CHECKOUT.resolve("samples/org.example.waiting") + "/.",
                                copy.toString()))
                        .succeeded();
                Run.of(new ProcessBuilder(
                                        System.getProperty("maven.home") + "/bin/mvn",
                                        "-B",
                                        "-q",
                                        "clean",
                                        "package",
                                        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                                        "-Dtycho.localArtifacts=ignore",
                                        "-Dclockface.repository="
                                                + Product.BUILD
                                                        .resolve("repository")
                                                        .toUri())
                                .directory(copy.toFile()))
                        .succeeded();
                sample = Files.copy(
                        copy.resolve("target/org.example.waiting-1.0.0.jar"),
                        Path.of("target/waiting.jar").toAbsolutePath(),
                        StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Run.of(new ProcessBuilder("rm", "-rf", copy.toString())).succeeded();
            }
        }
        return sample;
    }

    /** Compiles one of this module's {@code plug-ins} against the product, and puts it into the user's folder. */
    static void install(String name, Product product) throws IOException, InterruptedException {
        Path source = Path.of("plug-ins", name).toAbsolutePath();
        Path classes = Files.createTempDirectory(Path.of("target"), name);
        String classPath = Product.matching(product.folder().resolve("plugins"), "*.jar").stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        try (Stream<Path> files = Files.walk(source.resolve("src"))) {
            assertEquals(
                    0,
                    ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    Stream.concat(
                                                    Stream.of(
                                                            "-proc:none",
                                                            "-encoding",
                                                            "UTF-8",
                                                            "-cp",
                                                            classPath,
                                                            "-d",
                                                            classes.toString()),
                                                    files.filter(Files::isRegularFile)
                                                            .map(Path::toString))
                                            .toArray(String[]::new)));
        }
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cfm",
                                product.userDropins().resolve(name + ".jar").toString(),
                                source.resolve("META-INF/MANIFEST.MF").toString(),
                                "-C",
                                classes.toString(),
                                ".",
                                "-C",
                                source.toString(),
                                "plugin.xml"));
    }
}

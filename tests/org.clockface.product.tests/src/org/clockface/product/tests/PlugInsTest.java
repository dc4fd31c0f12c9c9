package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that are put into a folder of the unpacked product. */
class PlugInsTest {
    private static final String FAILED = "The plug-in org.example.faulty has failed";

    @TempDir
    Path folder;

    private Product product;
    private Path feed;

    @BeforeEach
    void prepare() throws Exception {
        product = Product.unpack(folder);
        feed = Feeds.frequent(folder.resolve("feed"), 600, "22:00:00");
    }

    /** Headways of 2 and 8 minutes in turn: (2² + 8²) / (2 × 10) = 3.4 minutes, and 2.5 if they were even. */
    @Test
    void theSampleIsInstalledRunAndRemoved() throws Exception {
        Files.writeString(feed.resolve("frequencies.txt"), "t,06:02:00,22:00:00,600\n", StandardOpenOption.APPEND);
        Path jar = Files.copy(PlugIns.sample(), product.folder().resolve("dropins/waiting.jar"));
        JsonObject atA = rows(product.run("waiting", feed, "--window", "08:00..10:00", "--json")
                        .json())
                .stream()
                .filter(row -> row.get("Station").getAsString().equals("A"))
                .findFirst()
                .orElseThrow();
        assertEquals(25, atA.get("Departures").getAsInt());
        assertEquals(3.4, atA.get("Wait (min)").getAsDouble(), 1e-9);
        assertEquals(2.5, atA.get("If even (min)").getAsDouble(), 1e-9);
        assertEquals(
                2,
                rows(product.run("analyse", "waiting", feed, "--json", "--report", "wait.html")
                                .json())
                        .size());
        assertTrue(Files.readString(product.home().resolve("wait.html")).matches("(?s).*Expected wait.*<svg.*"));
        product.run("waiting", feed, "--window", "01:00..02:00").assertRefused("No platform has two departures");
        assertTrue(product.run("--version").succeeded().contains("org.example.waiting 1.0.0"));

        Files.delete(jar);
        product.run("waiting", feed).assertRefused("neither a file nor one of the commands");
    }

    @Test
    void severalCommandsOfAPlugInRunAtOnce() throws Exception {
        Files.copy(PlugIns.sample(), product.userDropins().resolve("waiting.jar"));
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Run> run : threads.invokeAll(
                    Collections.<Callable<Run>>nCopies(5, () -> product.run("waiting", feed, "--json")))) {
                assertEquals(
                        List.of(2, ""),
                        List.of(rows(run.get().json()).size(), run.get().err()));
            }
        } finally {
            threads.shutdown();
        }
    }

    private static List<JsonObject> rows(JsonObject answer) {
        return answer
                .getAsJsonArray("sections")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("tables")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("rows")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void oneThatThrowsIsNamedAndTakesNothingElseDown() throws Exception {
        PlugIns.install("org.example.faulty", product);
        Run info = product.run("info", feed, "--json");
        assertEquals(96, info.json().get("trips").getAsInt());
        assertTrue(
                info.err().contains("name is taken: info")
                        && info.err().contains(FAILED)
                        && info.err().lines().count() == 2,
                info.err());
        assertTrue(product.run("validate", feed).succeeded().contains(FAILED));
        Path kept = Files.writeString(folder.resolve("kept"), "kept");
        Path requirements = Files.writeString(
                folder.resolve("r.json"), "[{\"kind\":\"faulty\",\"from\":{\"line\":\"1\"},\"to\":{\"line\":\"1\"}}]");
        for (Run run : List.of(
                product.run("faulty"),
                product.run("analyse", "faulty", feed),
                product.run("export", feed, "--format", "faulty", "-o", kept),
                product.run("optimize", feed, "--requirements", requirements),
                product.run("info", kept))) {
            assertTrue(
                    run.code() >= 2 && run.err().matches("(?s).*clockface: [^\n]*" + FAILED + "[^\n]*on purpose.*"),
                    run.err());
        }
        assertEquals("kept", Files.readString(kept));
    }

    @Test
    void aJarThatCannotBeUsedIsNamed() throws Exception {
        Files.writeString(product.userDropins().resolve("text.jar"), "No jar");
        writeJar("plain.jar", "");
        writeJar(
                "needy.jar",
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: needy\nRequire-Bundle: org.example.absent\n");
        writeJar(
                "unstartable.jar",
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: unstartable\nBundle-Activator: org.example.Absent\n");
        Run run = product.run("info", feed, "--json");
        assertEquals(96, run.json().get("trips").getAsInt());
        assertEquals(4, run.err().lines().count(), run.err());
        assertTrue(
                Stream.of("text.jar", "plain.jar", "needy.jar", "org.example.absent", "unstartable.jar")
                        .allMatch(run.err()::contains),
                run.err());
    }

    private void writeJar(String name, String headers) throws IOException {
        new java.util.jar.JarOutputStream(
                        Files.newOutputStream(product.userDropins().resolve(name)),
                        new java.util.jar.Manifest(new ByteArrayInputStream(
                                ("Manifest-Version: 1.0\n" + headers).getBytes(StandardCharsets.UTF_8))))
                .close();
    }
}

package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first five minutes: the built product, read-only, at 1366×768, under a real mouse and keyboard. */
@Order(1)
class WalkTest {
    private static final int CAP_SECONDS = 300;

    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void prepare() throws Exception {
        product = Product.unpack(folder);
        PlugIns.install("org.example.walk", product);
    }

    @Test
    void fromTheWelcomePageToAnExportAndAgainInTheDark() throws Exception {
        Files.copy(PlugIns.sample(), product.userDropins().resolve("waiting.jar"));
        PlugIns.install("org.example.faulty", product);
        installBrowser();
        walk("first", Map.of());
        Path page =
                Path.of(Files.readString(product.home().resolve("browsed.txt")).strip());
        assertTrue(page.endsWith("retiming.html") && Files.readString(page).contains("<h1"), page.toString());
        // Every ten minutes from 09:00 to 15:00, each way: six lines, a branch, and the drawn line.
        assertEquals(
                16 * 36,
                product.run("info", product.home().resolve("first.zip"), "--json")
                        .json()
                        .get("trips")
                        .getAsInt());

        Files.delete(product.userDropins().resolve("org.example.faulty.jar"));
        String data = Objects.toString(System.getenv("CLOCKFACE_TEST_DATA"), "");
        walk(
                "again",
                data.isBlank()
                        ? Map.of()
                        : Map.of(
                                "WALK_FEED",
                                Files.copy(
                                                Path.of(data, "gtfs/montpellier-tam-2025.zip"),
                                                product.home().resolve("Montpellier.zip"))
                                        .toString()));
    }

    @Test
    void noTextIsCutOffInGerman() throws Exception {
        Files.writeString(product.userDropins().resolveSibling("language.txt"), "de");
        walk("german", Map.of());
    }

    /** Each start finds the window layout of the one before, which had that analysis. */
    @Test
    void withoutEachAnalysisInTurn() throws Exception {
        Path example = product.home().resolve("Clockface/Plans/Aldermouth trams (invented).clockface");
        for (String analysis : List.of("regularity", "optimizer", "simulation")) {
            product = new Product(Product.unpack(folder.resolve(analysis)).folder(), product.home());
            product.remove(analysis);
            walk(analysis, Map.of());
            assertTrue(Files.readString(example).contains("owner=\"org.clockface.optimizer\""));
        }
    }

    /** A stand-in that notes the page that it is given. Like a Flatpak, it needs the arguments of its desktop entry. */
    private void installBrowser() throws IOException {
        Path script = Files.writeString(product.home().resolve("browser.sh"), "echo \"$1\" >\"$HOME/browsed.txt\"\n");
        Path applications = Files.createDirectories(product.home().resolve(".local/share/applications"));
        Files.writeString(
                applications.resolve("browser.desktop"),
                "[Desktop Entry]\nType=Application\nName=Browser\nExec=sh \"" + script + "\" %f\n");
        Files.writeString(
                Files.createDirectories(product.home().resolve(".config")).resolve("mimeapps.list"),
                "[Default Applications]\ntext/html=browser.desktop\n");
    }

    /** The pictures end in target/pictures. */
    private void walk(String name, Map<String, String> more) throws Exception {
        Path pictures = Files.createDirectories(product.home().resolve("pictures"));
        ProcessBuilder command = product.command();
        command.command()
                .addAll(
                        0,
                        List.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "sh", "-c", "openbox & exec \"$0\""));
        command.environment().putAll(more);
        command.environment()
                .putAll(Map.of(
                        "WALK",
                        name,
                        "WALK_PICTURES",
                        pictures.toString(),
                        "NO_AT_BRIDGE",
                        "1",
                        "GSETTINGS_BACKEND",
                        "memory"));
        try {
            assertTrue(Run.of(product.asOrdinaryUser(command), CAP_SECONDS)
                    .succeeded()
                    .contains("The walk has ended."));
        } finally {
            for (Path picture : Product.matching(pictures, "*.png")) {
                Files.copy(
                        picture,
                        Files.createDirectories(Path.of("target/pictures")).resolve(picture.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Path log = product.home().resolve("Clockface/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(logged).find(), logged);
    }
}

package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit, or out of a 256 MB heap, an import is refused in one message before the cap. */
class LimitsTest {
    private static final int CAP_SECONDS = 90;
    private static Product product;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        product = Product.unpack(parent);
    }

    private Run importing(Path input) throws Exception {
        ProcessBuilder command = product.command("import", input, "-o", folder.resolve("out.clockface"), "--json");
        command.environment().put("CLOCKFACE_JAVA_OPTS", "-Xmx256m");
        Run run = Run.of(command, CAP_SECONDS);
        assertEquals(run.code() == 0, Files.exists(folder.resolve("out.clockface")));
        return run;
    }

    private Path feed() throws IOException {
        return Feeds.frequent(folder.resolve("feed"), 600, "22:00:00");
    }

    /** A zip of the other files, and of one that repeats a text for a gigabyte. */
    private Path swollen(List<Path> others, String name, String head, String repeated) throws IOException {
        Path zip = folder.resolve("swollen.zip");
        byte[] megabyte = repeated.repeat((1 << 20) / repeated.length()).getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(1);
            for (Path other :
                    others.stream().filter(file -> !file.endsWith(name)).toList()) {
                out.putNextEntry(new ZipEntry(other.getFileName().toString()));
                Files.copy(other, out);
            }
            out.putNextEntry(new ZipEntry(name));
            out.write(head.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < 1024; i++) {
                out.write(megabyte);
            }
        }
        return zip;
    }

    @Test
    void aTableOfNineGigabytes() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(feed().resolve("stop_times.txt").toFile(), "rw")) {
            sparse.setLength(9L << 30);
        }
        importing(folder.resolve("feed")).assertRefused("stop_times.txt is larger than the limit of 8 GB");
    }

    @Test
    void anEndlessLineInAFeed() throws Exception {
        importing(swollen(Product.matching(feed(), "*"), "stops.txt", "stop_id,stop_name\na,", "x"))
                .assertRefused("limit of 1 MB");
    }

    @Test
    void anEndlessLineInAVdvTable() throws Exception {
        importing(Files.writeString(folder.resolve("a.x10"), "tbl; REC_ORT\nrec; " + "1".repeat(3 << 20)))
                .assertRefused("limit of 1 MB");
    }

    @Test
    void moreStopTimesThanTheHeapHolds() throws Exception {
        importing(swollen(
                        Product.matching(feed(), "*"), "stop_times.txt", "trip_id,stop_id,stop_sequence\n", "t,a,1\n"))
                .assertRefused("needs more memory");
    }

    @Test
    void moreVdvRecordsThanTheHeapHolds() throws Exception {
        importing(swollen(List.of(), "a.x10", "tbl; REC_ORT\natr; ORT_NR\n", "rec; 1\n"))
                .assertRefused("needs more memory");
    }

    @Test
    void aSheetOfMoreCellsThanTheHeapHolds() throws Exception {
        importing(Files.writeString(
                        folder.resolve("sheet.csv"),
                        "Train,1,2,3\n" + "A,5:03,6:03,7:03\nB,5:13,6:13,7:13\n".repeat(1 << 20)))
                .assertRefused("needs more memory");
    }

    @Test
    void frequenciesOfMoreThanFiftyMillionCalls() throws Exception {
        Files.writeString(
                feed().resolve("frequencies.txt"), "t,0:00:00,999:00:00,1\n".repeat(6), StandardOpenOption.APPEND);
        importing(folder.resolve("feed")).assertRefused("limit of 50 million calls");
    }

    @Test
    void deepNestingInJson() throws Exception {
        importing(Files.writeString(folder.resolve("deep.json"), "{\"trainruns\":[],\"x\":" + "[".repeat(100_000)))
                .assertRefused("limit 100");
    }

    @Test
    void deepNestingInAPlan() throws Exception {
        importing(Files.writeString(
                        folder.resolve("deep.clockface"),
                        "<clockface:Plan xmlns:clockface='urn:clockface:plan' formatVersion='1'><parts><settings>"
                                + "<children>".repeat(100_000)))
                .assertRefused("100");
    }

    @Test
    void aHundredThousandTripsFit() throws Exception {
        assertEquals(
                30 * 3600,
                importing(Feeds.frequent(folder.resolve("feed"), 1, "36:00:00"))
                        .json()
                        .get("trips")
                        .getAsInt());
    }

    @Test
    void aJavaThatCannotStartIsNoAnswer() throws Exception {
        ProcessBuilder command = product.command("validate", feed());
        command.command().addAll(0, List.of("sh", "-c", "ulimit -v 500000 && exec \"$0\" \"$@\""));
        Run.of(command).assertRefused("Java cannot start with this memory");
    }
}

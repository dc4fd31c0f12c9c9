package org.clockface.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine;

/** Times whole import processes in a 512 MB heap, on two real data sets and on copies with ten times their trips. */
@CommandLine.Command(name = "benchmark-import")
public final class ImportBenchmark implements Callable<Integer> {
    private static final int TIMINGS = 5;
    private static final int COPIES = 10;

    @CommandLine.Parameters(index = "0")
    private Path data;

    @CommandLine.Parameters(index = "1")
    private Path launcher;

    @CommandLine.Parameters(index = "2")
    private Path scratch;

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (String name : List.of("gtfs/strasbourg-cts-2026.zip", "vdv452/sasa-2015.zip")) {
            double once = median(data.resolve(name));
            double tenfold = median(tenfold(data.resolve(name)));
            System.out.printf(
                    "%s: %.2f s; with ten times the trips %.2f s, %.1f times as long%n",
                    name, once, tenfold, tenfold / once);
        }
        return 0;
    }

    private double median(Path input) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        "bash",
                        launcher.toString(),
                        "import",
                        input.toString(),
                        "-o",
                        scratch.resolve("out.clockface").toString())
                .redirectErrorStream(true);
        command.environment().put("CLOCKFACE_JAVA_OPTS", "-Xmx512m");
        double[] seconds = new double[TIMINGS];
        String output = "";
        for (int i = 0; i < TIMINGS; i++) {
            long start = System.nanoTime();
            Process process = command.start();
            output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(output);
            }
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        output.lines().filter(line -> line.matches("\\s*(Trips|Calls)\\b.*")).forEach(System.out::println);
        Arrays.sort(seconds);
        return seconds[TIMINGS / 2];
    }

    /** Each row that names a trip is written ten times, with a digit added to the trip's id. */
    private Path tenfold(Path input) throws IOException {
        Path copy = scratch.resolve("tenfold.zip");
        try (ZipFile in = new ZipFile(input.toFile());
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(copy));
                PrintWriter out = new PrintWriter(zip, false, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                List<String> lines = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                        .lines()
                        .toList();
                String separator = entry.getName().endsWith(".txt") ? "," : ";";
                for (int digit = 0; digit < COPIES; digit++) {
                    writeCopy(lines, separator, digit, out);
                }
                out.flush();
            }
        }
        return copy;
    }

    /** The first copy brings the lines before the rows, and the last those after them. */
    private static void writeCopy(List<String> lines, String separator, int digit, PrintWriter out) {
        int column = -1;
        for (String line : lines) {
            String[] cells = line.split(separator, -1);
            if (column < 0) {
                column = IntStream.range(0, cells.length)
                        .filter(i -> cells[i].matches("\\W*(trip_id|FRT_FID)\\W*"))
                        .findFirst()
                        .orElse(-1);
                out.print(digit == 0 ? line + "\n" : "");
            } else if (separator.equals(",") || line.startsWith("rec")) {
                cells[column] = cells[column].replaceFirst("\"?$", digit + "$0");
                out.println(String.join(separator, cells));
            } else if (digit == (line.startsWith("frm") ? 0 : COPIES - 1)) {
                out.println(line);
            }
        }
    }
}

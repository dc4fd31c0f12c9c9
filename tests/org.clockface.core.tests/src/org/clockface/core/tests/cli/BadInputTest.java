package org.clockface.core.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.clockface.tests.support.SmallFeed;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one message that names the cause, and exit code 2, and no file is harmed. */
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        info MISSING                                  | no such file
        info EMPTY                                    | is empty
        info PROSE                                    | none of the formats
        info CUT                                      | zip
        import PROSE -o KEPT                          | none of the formats
        import FEED -o FEED                           | an input of this command
        import FEED -o KEPT --report KEPT             | two outputs
        import FEED -o MISSING/plan                   | folder does not exist
        import FEED                                   | --output
        import FEED -o KEPT --date 2030-01-01         | between 2025-01-01 and 2025-12-31
        info FEED --date 2025-02-30                   | not a date
        info FEED --mode rocket                       | tram
        info FEED --mode bus                          | modes are: tram
        info FEED --lines 9                           | no line "9"
        info FEED --timetable Winter                  | no timetable "Winter"
        assess FEED --framework PROSE --report KEPT   | prose
        assess FEED --range 20:00..06:00              | must end after
        assess FEED --departure-window=4..0           | ends before
        optimize FEED --interval 0                    | Interval (min) must be 1 to 240
        optimize FEED --alpha NaN                     | (alpha): "NaN" is not a number
        optimize FEED --requirements PROSE -o KEPT    | prose
        simulate FEED --runs 0                        | Runs must be 1 to 100000
        simulate FEED --threads 0                     | threads must be
        simulate FEED --max-speed -3                  | Top speed (km/h) must be 1 to 600
        simulate FEED --from 22:00                    | No departure
        study FEED --to 05:00 --report KEPT           | No departure lies
        simulate FEED --on-time -1                    | On time up to (s) must be 0 to 3600
        retime FEED --max-shift 11 -o KEPT            | Largest shift (min) must be 0 to 10
        retime FEED --min-layover NaN                 | Least layover (min): "NaN" is not
        retime FEED --fixed-lines 9                   | no line "9" to keep fixed
        retime FEED --waive order                     | series, firstOrLast, plannedChange
        retime FEED --time-limit 0                    | Time limit (s) must be above 0
        retime FEED --boardings PROSE                 | prose
        retime FEED --changes KEPT                    | .csv or .xlsx
        retime FEED -o FEED                           | an input of this command
        retime FEED --clash-gap 0                     | Clash under (s) must be 1 to 600
        simulat FEED                                  | simulate
        """)
    void isRefused(String command, String cause) throws Exception {
        Path feed = new SmallFeed().writeZip(folder, "");
        byte[] bytes = Files.readAllBytes(feed);
        Map<String, Path> files = Map.of(
                "FEED",
                feed,
                "MISSING",
                folder.resolve("missing"),
                "EMPTY",
                Files.createFile(folder.resolve("empty")),
                "PROSE",
                Files.writeString(folder.resolve("prose"), "Dear all,\nno trams today.\n"),
                "KEPT",
                Files.writeString(folder.resolve("kept"), "kept"),
                "CUT",
                Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length / 2)),
                "MISSING/plan",
                folder.resolve("missing/plan"));
        Invocation run = Invocation.of(Arrays.stream(command.split(" "))
                .map(word -> files.containsKey(word) ? files.get(word) : word)
                .toArray());
        assertEquals(
                List.of(2, "", 1L),
                List.of(run.code(), run.out(), run.err().lines().count()),
                run.err());
        assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
        assertEquals("kept", Files.readString(files.get("KEPT")));
        assertArrayEquals(bytes, Files.readAllBytes(feed));
        assertEquals(5, folder.toFile().list().length);
    }
}

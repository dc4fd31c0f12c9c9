package org.clockface.core.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.tests.support.RealData;
import org.clockface.tests.support.SmallFeed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading records. In each form, the trip "out" leaves A 30 s early and B 90 s late, and arrives at C at 08:06. */
class MeasurementsTest {
    private static final String PLAIN = "Date,Trip,Stop,Actual arrival,Actual departure\n";

    @TempDir
    Path folder;

    private Invocation run(SmallFeed feed, String table, String... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "punctuality",
                                feed.writeZip(folder, ""),
                                "--json",
                                "--observed",
                                Files.writeString(folder.resolve("records.csv"), table)),
                        Stream.of(options))
                .toArray());
    }

    private static void assertTheTrip(Invocation run) {
        assertEquals(0, run.code(), run.err());
        JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
        assertEquals(
                List.of(2.0, 1.0, 1.0, 45.0, 1.0),
                Stream.of("departures", "over60", "earlyDepartures", "meanDelay", "matchedTrips")
                        .map(name -> json.get(name).getAsDouble())
                        .toList(),
                run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN + "2025-03-04,out,a,,07:59:30\n2025-03-04,out,b,08:03:00,08:04:00\n2025-03-04,out,c,08:06:00,",
                "BETRIEBSTAG;FAHRT_BEZEICHNER;LINIEN_TEXT;BPUIC;ANKUNFTSZEIT;AN_PROGNOSE;ABFAHRTSZEIT;AB_PROGNOSE\n04.03.2025;85:1;1;a;;;04.03.2025 08:00;04.03.2025 07:59:30\n"
                        + "04.03.2025;85:1;1;b;04.03.2025 08:02;04.03.2025 08:03:00;04.03.2025 08:02;04.03.2025 08:04:00\n04.03.2025;85:1;1;c;04.03.2025 08:05;04.03.2025 08:06:00;;",
                "linie,betriebsdatum,fahrt_id,halt_diva_von,soll_ab_von,ist_ab_von,halt_diva_nach,soll_an_nach,ist_an_nach1\n"
                        + "1,04.03.25,7,a,28800,28770,b,28920,28980\n1,04.03.25,7,b,28950,29040,c,29100,29160",
                "Journée;Ligne;Course;Arrêt;Arrivée réelle;Départ réel\n24/03/2025;1;9;A;;07:59:30\n24/03/2025;1;9;B;08:03:00;08:04:00\n24/03/2025;1;9;C;08:06:00;",
                PLAIN
                        + "2025-03-04,out,a,,2025-03-04T08:59:30+01:00\n2025-03-04,out,b,2025-03-04T08:03:00Z,2025-03-04T08:04:00Z"
            })
    void usualLayoutsGiveTheSameFigures(String table) throws Exception {
        assertTheTrip(run(new SmallFeed(), table));
    }

    @Test
    void columnsCanBeAssignedAndUnknownOnesAreNamed() throws Exception {
        String table = "Tag,Fahrt,HP,RAUS\n2025-03-04,out,a,07:59:30\n2025-03-04,out,b,08:04:00";
        assertTrue(run(new SmallFeed(), table).err().contains("--columns"));
        assertTheTrip(run(new SmallFeed(), table, "--columns", "stop=HP,departure=RAUS"));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-04,23:59:30,2025-03-04,24:04:00",
        "2025-03-04,23:59:30,2025-03-04,00:04:00",
        "2025-03-04,2025-03-04 23:59:30,2025-03-04,2025-03-05 00:04:00"
    })
    void aTripMayPassMidnight(String firstDate, String first, String secondDate, String second) throws Exception {
        assertTheTrip(run(
                new SmallFeed().map(text -> text.replace(",08:", ",24:")),
                PLAIN + firstDate + ",out,a,," + first + "\n" + secondDate + ",out,b,," + second));
    }

    /** Zurich's clocks went forward at 01:00 UTC on 30 March 2025, so 08:00 was 06:00 UTC that day and 07:00 the day before. */
    @ParameterizedTest
    @CsvSource({"2025-03-29,06,07", "2025-03-30,05,06", "2025-10-26,06,07"})
    void timesInUtcFollowTheChangeOfClocks(String date, String before, String after) throws Exception {
        SmallFeed feed =
                new SmallFeed().map(text -> text.replace("UTC", "Europe/Zurich").replace("1,0,0,2025", "1,1,1,2025"));
        assertTheTrip(run(
                feed,
                PLAIN + date + ",out,a,," + date + "T" + before + ":59:30Z\n" + date + ",out,b,," + date + "T" + after
                        + ":04:00Z"));
    }

    @Test
    void badRowsAreCountedByCause() throws Exception {
        Invocation run = run(
                new SmallFeed(),
                PLAIN
                        + "2025-03-04,out,a,,07:59:30\n2025-03-04,out,b,,08:04:00\n2025-03-04,out,b,,08:04:10\n2025-03-04,extra,a,,09:00:00\n2025-03-04,out,c,13:00:00,");
        assertTheTrip(run);
        Stream.of("second times", "not in the timetable", "over 2 hours late")
                .forEach(cause -> assertTrue(run.err().contains(cause), run.err()));
    }

    @ParameterizedTest
    @CsvSource({"2019-03-04,a,2025", "2025-03-04,8503000,codes such as", "04/03/2025,a,--date-order"})
    void recordsThatFitNothingSayWhy(String date, String stop, String reason) throws Exception {
        Invocation run = run(new SmallFeed(), PLAIN + date + ",out," + stop + ",,08:00:00");
        assertTrue(run.code() == 2 && run.err().contains(reason), run.err());
    }

    @Test
    void aMeasuredDayIsAssessedWithAWarningOfItsGaps() throws Exception {
        Path records = Files.writeString(folder.resolve("records.csv"), PLAIN + "2025-03-04,out,a,,07:59:30");
        Invocation run = Invocation.of("assess", new SmallFeed().writeZip(folder, ""), "--observed", records);
        assertTrue(
                run.out().contains("Measured 2025-03-04") && run.err().contains("1 planned trip has no record"),
                run.out() + run.err());
    }

    /** The figures were counted from the files by a script. */
    @Test
    void zurichIsCountedAndItsFitKeepsTheShares() throws Exception {
        JsonObject json = Invocation.json(
                "calibrate",
                RealData.file("measured/zurich-2019-gtfs.zip"),
                "--observed",
                RealData.file("measured/zurich-2019-tides.zip"));
        assertEquals(
                List.of(499_062, 20_901),
                List.of(
                        json.get("departures").getAsInt(),
                        json.get("matchedTrips").getAsInt()));
        assertEquals(30.12, json.get("meanDelay").getAsDouble(), 0.005);
        for (String share : List.of("lateShare", "earlyShare")) {
            assertEquals(
                    RetimingChecks.number(json, "check.measured." + share),
                    RetimingChecks.number(json, "check.simulated." + share),
                    0.02);
        }
    }

    @Test
    void bostonsTripsWithoutAnIdAreUnmatched() throws Exception {
        JsonObject json = Invocation.json(
                "punctuality",
                RealData.file("measured/boston-2024-gtfs.zip"),
                "--observed",
                RealData.file("measured/boston-2024-observed.csv"));
        assertEquals(
                List.of(999, 768),
                List.of(
                        json.get("matchedTrips").getAsInt(),
                        json.get("unmatchedTrips").getAsInt()));
    }
}

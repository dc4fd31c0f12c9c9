package org.clockface.engines.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a planner's sheet. */
class TimetableSheetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "5:03, 05:03",
        "05:03:30, 05:03:30",
        "5.03, 05:03",
        "5h03, 05:03",
        "0503, 05:03",
        "5:03 PM, 17:03",
        "24:10, 24:10"
    })
    void eachUsualFormOfATimeIsRead(String cell, String meant) throws Exception {
        assertEquals(
                meant,
                ClockTime.format(
                        read("Train;1", "A;4:00", "B;" + cell).trips().get(0).end()));
    }

    @Test
    void aStationOnTwoRowsIsArrivalAndDepartureAndABarIsNoStop() throws Exception {
        TripData trip = read("Train;1", "A;23:50", "B;|", "C;23:58", "C;0:01", "D;0:09")
                .trips()
                .get(0);
        assertEquals(
                List.of("A", "C", "D"),
                trip.variant().calls().stream()
                        .map(call -> call.station().name())
                        .toList());
        assertEquals(
                List.of("23:58", "24:01", "24:09"),
                Stream.of(trip.arrival(1), trip.departure(1), trip.end())
                        .map(ClockTime::format)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"16, Mo Tu We Th Fr Sa", "7, Su", "135, Mo We Fr", "1-5, Mo Tu We Th Fr", "Mo-Fr, Mo Tu We Th Fr"})
    void daysAreARangeOrAList(String cell, String meant) throws Exception {
        Plan plan = Inputs.read(sheet("Train;1", "Days;" + cell, "A;4:00", "B;5:00"))
                .plan();
        assertEquals(meant, plan.getDayTypes().get(0).getWeekdays().toString());
    }

    @Test
    void aBadCellIsNamedAndNeverBecomesMidnight() throws Exception {
        Path sheet = sheet("Train;1;2", "A;4:00;5:00", "B;4:1O;5:10", "C;4:20;5:20");
        String said;
        try {
            ImportedPlan imported = Inputs.read(sheet);
            said = imported.findings().warnings().toString();
            assertTrue(OperatingDay.of(imported.plan(), Scope.ALL).trips().stream()
                    .allMatch(trip -> trip.end() < 6 * 3600));
        } catch (InputException e) {
            said = e.getMessage();
        }
        assertTrue(said.contains("4:1O") && said.contains("row 3"), said);
    }

    private Path sheet(String... rows) throws IOException {
        return Files.write(folder.resolve("sheet.csv"), List.of(rows));
    }

    private OperatingDay read(String... rows) throws Exception {
        return OperatingDay.of(Inputs.read(sheet(rows)).plan(), Scope.ALL);
    }
}

package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.ClockTime;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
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

    @Test
    void aWorkbookIsReadAsItsCellsShow(@TempDir Path scratch) throws Exception {
        Path file = scratch.resolve("day.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Valid from May");
            Worksheet sheet = book.newWorksheet("Outward");
            sheet.value(2, 1, "Zug");
            sheet.value(2, 2, 101);
            List<String> formats = List.of("h:mm", "0.00", "0000", "[h]:mm:ss");
            List<Double> values = List.of(303 / 1440.0, 5.1, 517.0, 1 + 10.5 / 1440);
            for (int row = 0; row < 4; row++) {
                sheet.value(4 + row, 1, "Stop " + row);
                sheet.value(4 + row, 2, values.get(row));
                sheet.style(4 + row, 2).format(formats.get(row)).set();
            }
        }
        TripData trip = Inputs.day(file, "2026-01-07").trips().get(0);
        assertEquals(
                "101 [05:03, 05:10, 05:17, 24:10:30]",
                trip.name() + " "
                        + IntStream.range(0, 4)
                                .mapToObj(call -> ClockTime.format(trip.departure(call)))
                                .toList());
    }
}

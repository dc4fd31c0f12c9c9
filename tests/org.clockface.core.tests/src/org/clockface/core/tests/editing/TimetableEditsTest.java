package org.clockface.core.tests.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.clockface.editing.network.TripStarts;
import org.clockface.editing.timetable.Direction;
import org.clockface.editing.timetable.GridEdits;
import org.clockface.editing.timetable.GridText;
import org.clockface.editing.timetable.StationAxis;
import org.clockface.editing.timetable.TimetableComparison;
import org.clockface.editing.timetable.TimetableEdits;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.editing.timetable.TripGrid;
import org.clockface.model.Line;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.report.Content;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The grid, its clipboard, and whole timetables. */
class TimetableEditsTest {
    private final DrawnPlan drawn = new DrawnPlan();
    private final Timetable timetable = drawn.plan().getTimetables().get(0);
    private Line line;
    private Trip trip;

    @BeforeEach
    void drawALine() throws InputException {
        line = drawn.line("ABCD");
        trip = drawn.trip(line, 1, "8:00");
    }

    private TripGrid grid(boolean hasAllArrivals) {
        return new TripGrid(timetable, Direction.of(line).get(0), any -> true, hasAllArrivals);
    }

    private GridEdits edits(TripGrid grid) {
        return new GridEdits(drawn.builder(), grid, trip.getDayType());
    }

    private String type(int column, int stop, TripGrid.Part part, String text) throws InputException {
        TripGrid grid = grid(part != TripGrid.Part.TIME);
        return DrawnPlan.times(edits(grid).type(column, new TripGrid.Row(part, stop), text));
    }

    private List<String> paste(int row, int column, String text) throws InputException {
        TripGrid grid = grid(false);
        return GridText.paste(edits(grid), grid, row, column, text).stream()
                .map(DrawnPlan::times)
                .toList();
    }

    @Test
    void aTypedTimeCarriesTheLaterOnesAndLeavesOtherTrips() throws Exception {
        Trip other = drawn.trip(line, 1, "9:00");
        assertEquals("A 08:00, B 08:03, C 08:05, D 08:07", type(0, 1, TripGrid.Part.TIME, "8.03"));
        assertEquals("A 08:00, B 08:03, C 08:05/08:05:30, D 08:07:30", type(0, 2, TripGrid.Part.DEPARTURE, "8:05:30"));
        assertEquals("A 07:50, B 07:53, C 07:55/07:55:30, D 07:57:30", type(0, 0, TripGrid.Part.TIME, "750"));
        assertEquals("A 09:00, B 09:02, C 09:04, D 09:06", DrawnPlan.times(other));
    }

    @Test
    void aBadCellSaysWhy() {
        assertEquals(
                "\"8:6\" is not a time such as 8:05 or 8:05:30.",
                assertThrows(InputException.class, () -> type(0, 1, TripGrid.Part.TIME, "8:6"))
                        .getMessage());
        assertEquals(
                "The trip would reach C at 08:01, before it leaves B at 08:02.",
                assertThrows(InputException.class, () -> type(0, 2, TripGrid.Part.TIME, "8:01"))
                        .getMessage());
    }

    @Test
    void aClearedCellIsPassedAndATypedOneCalledAtAgain() throws Exception {
        assertEquals("A 08:00, C 08:04, D 08:06", type(0, 1, TripGrid.Part.TIME, "|"));
        assertEquals(
                List.of(3, 6),
                List.of(line.getVariants().size(), drawn.plan().getLinks().size()));
        drawn.trip(line, 1, "9:00");
        drawn.trip(line, 1, "10:00");
        assertEquals("A 08:00, B 08:01, C 08:04, D 08:06", type(0, 1, TripGrid.Part.TIME, "8:01"));
        assertSame(line.getVariants().get(0), trip.getTiming().getVariant());
    }

    @Test
    void theNewColumnMakesATripThroughThatTimeAndMidnightWraps() throws Exception {
        assertEquals("A 23:55, B 23:57, C 23:59, D 24:01", type(1, 2, TripGrid.Part.TIME, "23:59"));
        assertEquals("A 23:55, B 23:57, C 24:02, D 24:04", type(1, 2, TripGrid.Part.TIME, "0:02"));
    }

    @Test
    void aSeriesHasBothEndsAndDoublesNoTrip() throws Exception {
        new TripEdits(drawn.builder()).series(timetable, trip.getTiming(), trip.getDayType(), 6 * 3600, 20 * 3600, 600);
        assertEquals(14 * 6 + 1, timetable.getTrips().size());
    }

    @Test
    void whatIsCopiedPastesBack() throws Exception {
        type(0, 1, TripGrid.Part.DEPARTURE, "8:03");
        trip.setName("=1+1");
        TripGrid grid = grid(false);
        String text = GridText.copy(grid, grid.rows(), grid.trips(), true);
        assertEquals(
                "Trip\t\t'=1+1\nDays\t\tMon–Fri\nBlock\t\t\nA\t\t08:00\nB\tarr\t08:02\nB\tdep\t08:03\nC\t\t08:05\nD\t\t08:07\n",
                text);
        assertEquals(List.of(DrawnPlan.times(trip)), paste(-1, 1, text));
        assertEquals("=1+1", timetable.getTrips().get(1).getName());
    }

    @Test
    void aSpreadsheetsCellsPasteByPlaceOrByName() throws Exception {
        assertEquals(
                List.of("A 06:00, B 06:03, C 06:05, D 06:09", "B 23:58, D 24:04"),
                paste(-1, 0, "6:00\t\r\n6:03\t11:58 PM\r\n06:05:00\t-\r\n6h09\t0:04\r\n"));
        assertEquals(
                List.of("B 07:00, C 07:02/07:03, D 07:05"),
                paste(-1, 2, "Zug\t101\nTage\tSa\nb\t7:00\nc\t7:02\nc\t7:03\nd\t7:05"));
        assertEquals("Saturday", timetable.getTrips().get(2).getDayType().getName());
        assertTrue(assertThrows(InputException.class, () -> paste(-1, 9, "A\t7:00\nQ\t7:05"))
                .getMessage()
                .startsWith("Row 2 of the clipboard: this direction has no station \"Q\"."));
        assertEquals(
                "Column 2 of the clipboard: \"soon\" is not a time such as 8:05 or 8:05:30.",
                assertThrows(InputException.class, () -> paste(-1, 9, "7:00\t8:00\n7:02\tsoon"))
                        .getMessage());
    }

    @Test
    void aDuplicateIsComparedTripByTrip() throws Exception {
        drawn.trip(line, 1, "9:00");
        drawn.trip(line, 2, "10:00");
        Timetable copy = new TimetableEdits(drawn.builder()).duplicate(timetable);
        TripStarts.shift(copy.getTrips().subList(1, 2), 180);
        TripStarts.shift(copy.getTrips().subList(2, 3), 7200);
        TimetableComparison comparison =
                new TimetableComparison(timetable, copy, ServiceDay.of(LocalDate.of(2025, 6, 4)));
        assertEquals(
                "[SAME, CHANGED, REMOVED, ADDED]",
                comparison.pairs().stream()
                        .map(TimetableComparison.Pair::kind)
                        .toList()
                        .toString());
        assertEquals(
                List.of("Planned 2", "3 min later"),
                List.of(
                        copy.getName(),
                        ((Content.DataTable) comparison.section().contents().get(1))
                                .rows()
                                .get(0)
                                .get(3)
                                .text()));
    }

    @Test
    void aCorridorFollowsTheStoppingLineAcrossLines() throws Exception {
        drawn.line("DEF");
        drawn.line("BY");
        StationAxis corridor =
                StationAxis.through(drawn.plan(), drawn.stations("EB")).orElseThrow();
        assertEquals(new StationAxis(drawn.stations("EDCB"), List.of(0.0, 500.0, 1000.0, 1500.0)), corridor);
        assertArrayEquals(
                new int[] {-1, 3, 2, 1}, corridor.places(line.getVariants().get(0)));
        assertEquals(Optional.empty(), StationAxis.through(drawn.plan(), drawn.stations("AX")));
    }
}

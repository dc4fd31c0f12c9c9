package org.clockface.core.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.clockface.editing.Labels;
import org.clockface.editing.timetable.Direction;
import org.clockface.editing.timetable.GridEdits;
import org.clockface.editing.timetable.TripGrid;
import org.clockface.examples.Example;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.DayType;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.DateSet;
import org.clockface.model.values.Weekdays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grid names trips and days that a feed knows only by ids. */
class GridLabelsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Mo Tu We Th Fr | 2025-11-03..2025-11-30 | | Mo–Fr",
                "Su | 2025-11-03..2025-12-31 | 2025-12-25 | Su",
                "Mo Tu Th Sa Su | | | Mo–Tu, Th, Sa–Su",
                " | | 2025-11-06 | 6 Nov",
                " | | 2025-11-04..2025-11-06 | Tu–Th",
                "Sa | 2025-11-03..2025-11-07 | | never"
            })
    void daysComeFromTheCalendar(String weekdays, String period, String added, String expected) {
        DayType type = ClockfaceFactory.eINSTANCE.createDayType();
        type.setName("4-1-127");
        type.setWeekdays(weekdays == null ? null : Weekdays.valueOf(weekdays));
        type.setPeriod(period == null ? null : DateSet.valueOf(period));
        type.setAddedDates(added == null ? null : DateSet.valueOf(added));
        assertEquals(expected + " (4-1-127)", Labels.of(type));
    }

    @Test
    void typingWhatIsShownChangesNothing() throws Exception {
        Plan plan = Example.TRAM_CITY.plan();
        plan.getDayTypes().get(0).setName("4-1-127");
        TripGrid grid = new TripGrid(
                plan.getTimetables().get(0),
                Direction.of(plan.getLines().get(0)).get(0),
                any -> true,
                false);
        Trip trip = grid.trips().get(0);
        trip.setName(null);
        trip.setCode("4-1-T107-0-050000");
        trip.setStart(5 * ClockTime.HOUR + 300);
        List<TripGrid.Row> rows = grid.rows().subList(0, 2);
        assertEquals(
                List.of("1/0505", "Mo–Fr"),
                rows.stream().map(row -> grid.shown(row, trip)).toList());

        GridEdits edits = new GridEdits(new PlanBuilder(plan), grid, null);
        edits.type(0, rows.get(0), "1/0505");
        edits.type(0, rows.get(1), "Mo-Fr");
        assertNull(trip.getName());
        assertEquals(List.of(trip.getDayType()), plan.getDayTypes());
    }
}

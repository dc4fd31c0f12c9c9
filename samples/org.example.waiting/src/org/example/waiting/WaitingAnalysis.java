package org.example.waiting;

import java.util.List;
import org.clockface.analysis.OverlayChart;
import org.clockface.analysis.PlanAnalysis;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.TimeWindow;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;

/** The expected wait at each platform, as a table and a map. */
public final class WaitingAnalysis implements PlanAnalysis {
    @Override
    public Calculation prepare(Plan plan, OperatingDay day) {
        return monitor -> sections(day, Wait.DAYTIME);
    }

    static List<Section> sections(OperatingDay day, TimeWindow window) throws InputException {
        List<Wait> waits = Wait.of(day, window);
        InputException.require(!waits.isEmpty(), "No platform has two departures in " + window + ".");
        Content table = Content.DataTable.of(
                "Expected wait, " + window,
                List.of("Station", "Platform", "Departures", "Wait (min)", "If even (min)"),
                waits,
                wait -> wait.platform().id(),
                WaitingAnalysis::row);
        return List.of(
                Section.of("Platforms", table), Section.of("Map", OverlayChart.of(day, WaitingOverlay.of(waits))));
    }

    private static List<Cell> row(Wait wait) {
        return List.of(
                Cell.of(wait.platform().station().name()),
                Cell.of(wait.platform().name()),
                Cell.of(wait.departures()),
                Cell.of(wait.minutes(), 2),
                Cell.of(wait.evenMinutes(), 2));
    }
}

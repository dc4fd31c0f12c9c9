package org.clockface.simulation.report;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.analysis.score.ScoreReport;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;

/** Shows what operators report of a simulation: punctuality, headways, waiting and connections. */
public final class PassengerReport {
    static final String METHOD =
            "No vehicle leaves early, and none waits for a connection. Connections are those that the plan states and those that look planned, "
                    + "among the simulated lines; the latter are assumed to need a minute's walk, or their planned time if that is less.";

    /** The upper ends of the levels A to E of headway adherence (Transit Capacity and Quality of Service Manual). */
    private static final List<Double> LEVELS = List.of(0.215, 0.305, 0.395, 0.525, 0.745);

    private static final List<Measure> MEASURES = List.of(
            Measure.ON_TIME,
            Measure.HEADWAY_ADHERENCE,
            Measure.MEAN_WAIT,
            Measure.EXCESS_WAIT,
            Measure.MISSED_CONNECTIONS);

    private PassengerReport() {}

    /** From A, like clockwork, to F, most vehicles bunched. */
    public static char level(double adherence) {
        return (char) ('A' + LEVELS.stream().filter(end -> adherence >= end).count());
    }

    static Content.KeyFigures figures(SimulationResult result) {
        Figures total = result.total();
        double adherence = total.mean(Measure.HEADWAY_ADHERENCE);
        double wait = total.mean(Measure.MEAN_WAIT);
        return new Content.KeyFigures(List.of(
                new Content.KeyFigure(
                        "On time",
                        total.cell(Measure.ON_TIME).text(),
                        "up to " + Cell.plain(result.settings().onTime()) + " s late", "The share of departures that are no later than the limit in the settings."),
                new Content.KeyFigure(
                        "Headway adherence",
                        Cell.format(adherence, 2),
                        Double.isNaN(adherence)
                                ? "no headway of 10 min or less"
                                : "level " + level(adherence) + " of A to F", "How far the gaps between vehicles stray from the planned ones, as a share of the planned gap. 0 and level A are like clockwork; at level F most vehicles run in bunches."),
                new Content.KeyFigure(
                        "Mean wait",
                        ScoreReport.seconds(wait),
                        Double.isNaN(wait)
                                ? "no service is frequent"
                                : Cell.signed(total.mean(Measure.EXCESS_WAIT), 1)
                                                .text() + " s against the plan", "How long someone who comes to the stop at random waits on average, with the simulated delays."),
                new Content.KeyFigure(
                        "Missed connections",
                        Cell.format(total.mean(Measure.MISSED_CONNECTIONS), 1),
                        "of " + Cell.format(result.connections(), 0) + " in a run", "Planned changes at which the second vehicle has left before passengers of the first can reach it, in one simulated day.")));
    }

    public static Content.DataTable table(List<SimulationResult> results) {
        return new Content.DataTable(
                "For passengers",
                Stream.concat(Stream.of("Timetable"), MEASURES.stream().map(Measure::label))
                        .toList(),
                results.stream()
                        .map(result -> Stream.concat(
                                        Stream.of(Cell.of(result.timetable())),
                                        MEASURES.stream().map(result.total()::cell))
                                .toList())
                        .toList());
    }
}

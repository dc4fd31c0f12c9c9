package org.clockface.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.clockface.model.days.DayFaults;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.optimizer.report.RetimingReport;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;

/** Shows what retiming changes, gains and costs, and how sure that is. */
final class TrialReport {
    private static final double MOSTLY = 0.75;

    private TrialReport() {}

    /** One screen, for a manager. */
    static Section summary(RetimingTrial trial, OperatingDay today) {
        RetimingReport retiming = new RetimingReport(trial.retiming());
        List<Content> contents = new ArrayList<>(List.of(new Content.Paragraph(trial.verdict())));
        contents.add(new Content.Paragraph("What changes: " + retiming.whatChanges()));
        boolean isBelieved = trial.doubt().isEmpty();
        contents.add(new Content.KeyFigures(
                !isBelieved
                        ? retiming.gains()
                        : List.of(
                                retiming.gains().get(0),
                                figure(trial, "Mean wait (s)", Measure.MEAN_WAIT, 1, " s", "How long someone who comes to the stop at random waits on average, with the simulated delays."),
                                figure(trial, "Mean delay (s)", Measure.MEAN_DELAY, 2, " s", "How late a departure is on average, counting those that are on time."),
                                figure(trial, "A minute late", Measure.OVER_60, 0, "", "Departures that are a minute or more late, in one simulated day."))));
        contents.add(new Content.Paragraph("What it costs: " + retiming.whatItCosts()));
        List<Content.KeyFigure> figures = new ArrayList<>(retiming.costs());
        if (isBelieved
                && trial.simulations().stream()
                        .anyMatch(result -> result.total().mean(Measure.MISSED_CONNECTIONS) >= 0.05)) {
            figures.add(figure(trial, "Missed connections", Measure.MISSED_CONNECTIONS, 1, "", "Planned changes at which the second vehicle has left before passengers of the first can reach it, in one simulated day."));
        }
        contents.add(new Content.KeyFigures(figures));
        contents.addAll(retiming.cautions());
        trial.simulations().stream()
                .flatMap(result -> result.deadlocks().stream().limit(1))
                .map(Content.Caution::new)
                .forEach(contents::add);
        DayFaults.duplicates(today).map(Content.Caution::new).ifPresent(contents::add);
        if (isBelieved) {
            contents.addAll(certainty(trial));
        }
        return new Section("Summary", contents);
    }

    private static List<Content> certainty(RetimingTrial trial) {
        List<Content> contents = new ArrayList<>();
        contents.add(new Content.Paragraph("How sure: clashes and vehicles are counted. The rest comes from "
                + Cell.count(trial.pairs(), "simulated day")
                + " with the same disturbances for both timetables; ± is the 95% interval."));
        contents.add(
                new Content.Paragraph(
                        "Speeds follow from the timetable, dwell times are assumed, and road traffic is left out, so real delays are larger."));
        Figures today = trial.operated().total();
        if (today.mean(Measure.OWN_DELAY) > MOSTLY * today.mean(Measure.MEAN_DELAY)) {
            contents.add(
                    new Content.Paragraph(
                            Cell.format(100 * today.mean(Measure.OWN_DELAY) / today.mean(Measure.MEAN_DELAY), 0)
                                    + "% of today's delay would arise with each vehicle alone, from tight run times. Retiming cannot mend that part."));
        }
        return contents;
    }

    private static Content.KeyFigure figure(
            RetimingTrial trial, String label, Measure measure, int decimals, String unit, String explanation) {
        Estimate gain = trial.gain(measure);
        String size = new Estimate(Math.abs(gain.mean()), gain.margin()).format(unit.isEmpty() ? decimals : 2) + unit;
        String detail = Double.isNaN(gain.mean())
                ? "not measured"
                : Math.abs(gain.mean()) <= gain.margin() + 1e-9
                        ? "no clear change"
                        : size + (gain.mean() > 0 ? " less" : " more");
        return RetimingReport.figure(
                label,
                trial.operated().total().mean(measure),
                trial.retimed().total().mean(measure),
                decimals,
                "",
                measure == Measure.OVER_60 ? "departures a day; " + detail : detail, explanation);
    }

    static Content.DataTable gains(RetimingTrial trial) {
        return new Content.DataTable(
                "Today against retimed, run by run",
                List.of("Measure", "Today", "Retimed", "Gain"),
                RetimingTrial.MEASURES.stream()
                        .map(measure -> {
                            Estimate gain = trial.gain(measure);
                            return List.of(
                                    Cell.of(measure.label()),
                                    trial.operated().total().cell(measure),
                                    trial.retimed().total().cell(measure),
                                    measure == Measure.ON_TIME
                                            ? new Cell(
                                                    new Estimate(100 * gain.mean(), 100 * gain.margin()).format(2)
                                                            + "%",
                                                    OptionalDouble.of(gain.mean()))
                                            : gain.cell(measure.decimals() + 1));
                        })
                        .toList());
    }
}

package org.clockface.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.values.Names;
import org.clockface.optimizer.Solution;
import org.clockface.optimizer.report.OptimizerReport;
import org.clockface.optimizer.report.RetimingReport;
import org.clockface.optimizer.report.RetimingTables;
import org.clockface.optimizer.report.ServiceReport;
import org.clockface.regularity.report.RegularityReport;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.KeyFigure;
import org.clockface.report.Section;
import org.clockface.report.map.NetworkPicture;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.report.DelayMap;
import org.clockface.simulation.report.PassengerReport;
import org.clockface.simulation.report.SimulationReport;

/** Shows a study: the summary for a manager, the changes, the evidence, the papers' experiment and the assumptions. */
public final class StudyReport {
    private static final String EXPERIMENT = "The papers' experiment";

    private StudyReport() {}

    public static List<Section> sections(Study study) {
        RetimingTrial trial = study.trial();
        RetimingReport retiming = new RetimingReport(trial.retiming());
        List<Section> sections = new ArrayList<>(
                List.of(TrialReport.summary(trial, study.day()), retiming.changes(), retiming.clashes()));
        sections.addAll(delays("Delays", study.day(), trial.simulations(), TrialReport.gains(trial)));
        sections.add(retiming.rules());
        List<Content> experiment = summary(study);
        study.comparison().ifPresent(usual -> experiment.add(SimulationReport.totals(study.periodic())));
        NetworkPicture.of(study.day())
                .ifPresent(map -> experiment.add(new Content.Chart(
                        "Network", "The lines of " + study.day().day() + ".", map)));
        sections.add(new Section(EXPERIMENT, experiment));
        study.comparison().ifPresent(usual -> {
            sections.add(ExperimentReport.section(study, usual));
            sections.addAll(
                    delays("Periodic delays", study.day(), study.periodic(), PassengerReport.table(study.periodic())));
        });
        sections.addAll(RegularityReport.mainSections(study.assessment()));
        sections.addAll(new OptimizerReport(study.optimization()).sections());
        sections.add(SimulationReport.tightLinks(trial.operated()));
        sections.add(SimulationReport.assumptions(trial.operated().settings()));
        return sections;
    }

    /** None where no run has finished. */
    private static List<Section> delays(String title, OperatingDay day, List<SimulationResult> results, Content lead) {
        List<SimulationResult> finished =
                results.stream().filter(result -> result.runs() > 0).toList();
        if (finished.isEmpty()) {
            return List.of();
        }
        List<Content> delays = new ArrayList<>(List.of(lead, lines(finished)));
        finished.forEach(result -> delays.addAll(DelayMap.chart(day, result)));
        delays.addAll(SimulationReport.charts(finished));
        finished.stream().map(SimulationReport::waiting).forEach(delays::add);
        return List.of(new Section(title, delays));
    }

    /** For a terminal. */
    public static List<Section> brief(Study study) {
        List<Content> experiment = summary(study);
        study.comparison().ifPresent(usual -> experiment.add(ExperimentReport.table(study, usual)));
        return List.of(
                TrialReport.summary(study.trial(), study.day()),
                Section.of(
                        "Changes",
                        RetimingTables.reasons(study.trial().retiming()),
                        RetimingTables.lines(study.trial().retiming())),
                new Section(EXPERIMENT, experiment));
    }

    private static List<Content> summary(Study study) {
        Solution solution = study.optimization().solution();
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure(
                        "Regularity today",
                        Cell.percent(study.assessment().network().regularity()).text(),
                        study.assessment().frameworkProposed()
                                ? "against a proposed framework"
                                : "against the framework", "A slot is a time at which a service would leave if it kept its interval all day. This is the share of slots in which a trip does leave."),
                new KeyFigure(
                        "Objective Φ",
                        Cell.format(solution.objective().orElse(Double.NaN), 3),
                        (solution.status() == Solution.Status.OPTIMAL
                                        ? "proven optimal"
                                        : solution.status().label()) + " at "
                                + Cell.plain(solution.problem().grid().interval()) + " min", "A score that is lower the more evenly departures follow each other at shared platforms, and the better the requirements are met.")));
        study.comparison().filter(comparison -> comparison.doubt().isEmpty()).ifPresent(comparison -> {
            figures.add(gain(comparison, "Mean delay", Measure.MEAN_DELAY));
            figures.add(gain(comparison, "Knock-on delay", Measure.KNOCK_ON_DELAY));
        });
        List<Content> contents = new ArrayList<>(List.of(new Content.Paragraph(
                "Periodic timetables made from nothing, optimized against random. They are no proposal.")));
        contents.addAll(
                study.comparison().isEmpty()
                        ? List.of()
                        : ServiceReport.losses(study.optimization().derived()));
        contents.add(new Content.KeyFigures(figures));
        contents.addAll(verdict(study));
        return contents;
    }

    private static KeyFigure gain(Comparison comparison, String label, Measure measure) {
        double before = comparison.random().total().mean(measure);
        double change = comparison.optimized().total().mean(measure) - before;
        return new KeyFigure(
                label,
                (change > 0 ? "+" : "")
                        + Cell.percent(before > 0 ? OptionalDouble.of(change / before) : OptionalDouble.empty())
                                .text(),
                "optimized against random"
                        + (Math.abs(change) > comparison.gain(measure).margin() ? "" : ", within chance"), "How the simulated delay of optimized timetables differs from that of random ones. Knock-on delay is the part that other vehicles cause.");
    }

    private static List<Content> verdict(Study study) {
        if (study.comparison().isEmpty()) {
            return Stream.concat(
                            Stream.of(new Content.Caution("There are no valid timetables to compare.")),
                            new OptimizerReport(study.optimization()).summary().contents().stream())
                    .toList();
        }
        Comparison comparison = study.comparison().orElseThrow();
        SimulationSettings settings = comparison.random().settings();
        List<Content> contents = new ArrayList<>(List.of(new Content.Paragraph(comparison.verdict())));
        study.periodic().stream()
                .flatMap(result -> result.deadlocks().stream().limit(1))
                .map(Content.Caution::new)
                .forEach(contents::add);
        contents.add(new Content.Paragraph(
                Cell.count(comparison.pairs(), "pair") + " of a random and an optimized timetable, "
                        + Cell.count(settings.runs(), "run") + " each, measured from " + settings.window() + ". "
                        + "Every trip starts with its vehicle ready, so that layovers make no difference."
                        + (study.optimization().solution().status() == Solution.Status.OPTIMAL
                                ? ""
                                : " The optimum is not proven, so the best timetable found stands in each pair.")));

        return contents;
    }

    private static Content.DataTable lines(List<SimulationResult> results) {
        List<String> lines = results.stream()
                .flatMap(result -> result.lines().stream())
                .map(Figures::name)
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .toList();
        return new Content.DataTable(
                "Mean delay by line (s)",
                Stream.concat(Stream.of("Line"), results.stream().map(SimulationResult::timetable))
                        .toList(),
                lines.stream()
                        .map(line -> Stream.concat(
                                        Stream.of(Cell.of(line)),
                                        results.stream().map(result -> result.lines().stream()
                                                .filter(figures ->
                                                        figures.name().equals(line))
                                                .findFirst()
                                                .map(figures -> figures.cell(Measure.MEAN_DELAY))
                                                .orElse(Cell.of(Double.NaN, 1))))
                                .toList())
                        .toList());
    }
}

package org.clockface.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clockface.model.values.Names;
import org.clockface.optimizer.Solution;
import org.clockface.optimizer.report.OptimizerReport;
import org.clockface.regularity.report.RegularityReport;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.KeyFigure;
import org.clockface.report.Section;
import org.clockface.report.map.NetworkPicture;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.report.DelayMap;
import org.clockface.simulation.report.SimulationReport;

/** Shows a study: the summary first, then each step, then the assumptions. */
public final class StudyReport {
    private static final double MOSTLY = 0.75;

    private StudyReport() {}

    public static List<Section> sections(Study study) {
        List<Content> summary = summary(study);
        NetworkPicture.of(study.day())
                .ifPresent(map -> summary.add(new Content.Chart(
                        "Network", "The lines of " + study.day().day() + ".", map)));
        List<SimulationResult> finished =
                study.simulations().stream().filter(result -> result.runs() > 0).toList();
        List<Section> sections = new ArrayList<>(List.of(new Section("Summary", summary)));
        if (!finished.isEmpty()) {
            study.comparison().ifPresent(usual -> sections.add(ExperimentReport.section(study, usual)));
            List<Content> delays = new ArrayList<>();
            finished.forEach(result -> delays.addAll(DelayMap.chart(study.day(), result)));
            delays.addAll(SimulationReport.charts(finished));
            delays.add(lines(finished));
            finished.stream().map(SimulationReport::waiting).forEach(delays::add);
            sections.add(new Section("Delays", delays));
        }
        sections.addAll(RegularityReport.mainSections(study.assessment()));
        sections.addAll(new OptimizerReport(study.optimization()).sections());
        sections.add(SimulationReport.tightLinks(study.operated()));
        sections.add(SimulationReport.assumptions(study.operated().settings()));
        return sections;
    }

    /** The headlines of the three steps, for a terminal. */
    public static List<Section> brief(Study study) {
        return List.of(
                RegularityReport.summary(study.assessment()),
                new OptimizerReport(study.optimization()).summary(),
                new Section(
                        "Simulated delays",
                        Stream.concat(
                                        delays(study).stream(),
                                        study.comparison().map(usual -> ExperimentReport.table(study, usual)).stream())
                                .toList()));
    }

    private static List<Content> summary(Study study) {
        Solution solution = study.optimization().solution();
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure(
                        "Regularity today",
                        Cell.percent(study.assessment().network().regularity()).text(),
                        study.assessment().frameworkProposed()
                                ? "against a proposed framework"
                                : "against the framework"),
                new KeyFigure(
                        "Objective Φ",
                        Cell.format(solution.objective().orElse(Double.NaN), 3),
                        (solution.status() == Solution.Status.OPTIMAL
                                        ? "proven optimal"
                                        : solution.status().label()) + " at "
                                + Cell.plain(solution.problem().grid().interval()) + " min")));
        study.comparison().ifPresent(comparison -> {
            figures.add(gain(comparison, "Mean delay", Measure.MEAN_DELAY));
            figures.add(gain(comparison, "Knock-on delay", Measure.KNOCK_ON_DELAY));
        });
        List<Content> contents = new ArrayList<>(List.of(new Content.KeyFigures(figures)));
        contents.addAll(delays(study));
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
                        + (Math.abs(change) > comparison.gain(measure).margin() ? "" : ", within chance"));
    }

    private static List<Content> delays(Study study) {
        List<Content> contents = new ArrayList<>();
        contents.add(study.comparison()
                .<Content>map(comparison -> new Content.Paragraph(comparison.verdict()))
                .orElse(new Content.Caution(
                        "There are no valid timetables to compare, so only the operated one is simulated.")));
        study.simulations().stream()
                .flatMap(result -> result.deadlocks().stream().limit(1))
                .map(Content.Caution::new)
                .forEach(contents::add);
        contents.add(SimulationReport.totals(study.simulations()));
        study.comparison().ifPresent(comparison -> {
            contents.add(new Content.Paragraph(
                    study.optimization().solution().timetables().size() + " optimized and "
                            + Cell.count(study.optimization().random().size(), "random timetable") + ", "
                            + Cell.count(study.operated().settings().runs(), "run") + " each, measured from "
                            + study.operated().settings().window() + ". Their intervals are over the timetables."));
            contents.add(new Content.Caution(
                    "The operated timetable has other trips and layovers, so it is not directly comparable."));
            Figures random = comparison.random().total();
            if (random.mean(Measure.OWN_DELAY) > MOSTLY * random.mean(Measure.MEAN_DELAY)) {
                contents.add(
                        new Content.Paragraph(
                                "Most of the delay would arise with each vehicle alone on the network, from run times that are tight for the assumed speed and dwell. No choice of start minutes mends that part."));
            }
        });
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

package org.clockface.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.values.Names;
import org.clockface.optimizer.problem.Problem;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Figures;
import org.clockface.simulation.Measure;

/** Shows whether regularity can help a network: the latitude that it leaves, and the three experiments. */
final class ExperimentReport {
    private ExperimentReport() {}

    static Section section(Study study, Comparison usual) {
        return Section.of(
                "Why, or why not",
                new Content.Paragraph(latitude(study)),
                table(study, usual),
                new Content.Paragraph(
                        "A gain from even headways needs shared tracks, steady driving and scarce capacity. Each experiment takes one of them away. The last column is what Ullrich, Lückerath and Speckenmeyer (2015) found."),
                byLine(usual));
    }

    private static String latitude(Study study) {
        Problem problem = study.optimization().solution().problem();
        List<String> pairs = study.locks().stream()
                .map(lock -> Stream.of(lock.first(), lock.second())
                        .map(variant -> problem.journeys().get(variant).line())
                        .distinct()
                        .sorted(Names.NATURAL_ORDER)
                        .toList())
                .filter(lines -> lines.size() == 2)
                .map(lines -> lines.get(0) + " and " + lines.get(1))
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .toList();
        return "Is there latitude? Optimizing lowers Φ from "
                + Cell.format(study.optimization().randomObjective(), 1)
                + ", the mean of the random timetables, to "
                + Cell.format(study.optimization().solution().objective().orElseThrow(), 1) + ". "
                + (pairs.isEmpty()
                        ? "No two lines are locked to each other."
                        : "These lines are locked to each other, which leaves less to gain: " + String.join("; ", pairs)
                                + ".");
    }

    static Content.DataTable table(Study study, Comparison usual) {
        return new Content.DataTable(
                "Mean delay (s), with 95% intervals over pairs of timetables",
                List.of("Experiment", "Conditions", "Random", "Optimized", "Gain", "Pairs", "Finding", "Published"),
                Stream.concat(
                                Stream.of(row("As set", "", usual, "a gain")),
                                study.experiments().stream()
                                        .map(each -> row(
                                                each.kind().label(),
                                                each.conditions(),
                                                each.comparison(),
                                                each.kind().published())))
                        .toList());
    }

    private static List<Cell> row(String name, String conditions, Comparison comparison, String published) {
        Estimate gain = comparison.gain(Measure.MEAN_DELAY);
        return List.of(
                Cell.of(name),
                Cell.of(conditions),
                Cell.of(comparison.random().total().mean(Measure.MEAN_DELAY), 2),
                Cell.of(comparison.optimized().total().mean(Measure.MEAN_DELAY), 2),
                gain.cell(2),
                Cell.of(comparison.pairs()),
                Cell.of(comparison.finding()),
                Cell.of(published));
    }

    private static Content.DataTable byLine(Comparison usual) {
        Map<String, Figures> optimized =
                usual.optimized().lines().stream().collect(Collectors.toMap(Figures::id, line -> line));
        return new Content.DataTable(
                "Which lines gain: delay caused by other vehicles (s)",
                List.of("Line", "Random", "Optimized"),
                usual.random().lines().stream()
                        .filter(line -> optimized.containsKey(line.id()))
                        .map(line -> List.of(
                                Cell.of(line.name()),
                                line.cell(Measure.KNOCK_ON_DELAY),
                                optimized.get(line.id()).cell(Measure.KNOCK_ON_DELAY)))
                        .toList());
    }
}

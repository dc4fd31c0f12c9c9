package org.clockface.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.values.ClockTime;
import org.clockface.optimizer.internal.ClockDials;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.DataTable;
import org.clockface.report.Content.KeyFigure;
import org.clockface.report.Section;
import org.clockface.report.drawing.Palette;

/** Shows a solution, of a problem file or of a real day. */
public final class OptimizerReport {
    private static final int MAX_CONFLICTS = 5;

    private final Solution solution;
    private final Problem problem;
    private final Optional<Optimization> ofDay;

    public OptimizerReport(Solution solution) {
        this(solution, Optional.empty());
    }

    public OptimizerReport(Optimization optimization) {
        this(optimization.solution(), Optional.of(optimization));
    }

    private OptimizerReport(Solution solution, Optional<Optimization> ofDay) {
        this.solution = solution;
        this.ofDay = ofDay;
        problem = solution.problem();
    }

    public List<Section> sections() {
        List<Content> overview = headline();
        if (solution.isFound()) {
            Map<String, String> names = new HashMap<>();
            ofDay.ifPresent(optimization ->
                    optimization.derived().day().points().forEach(point -> names.put(point.id(), point.name())));
            ClockDials.chart(problem, solution.starts(), id -> names.getOrDefault(id, id), this::colour)
                    .ifPresent(overview::add);
        }
        overview.add(new Content.Paragraph(
                "Method of Ullrich, Lückerath and Speckenmeyer (2013). Φ sums the inverse headways at all platforms and, with the weight α = "
                        + Cell.plain(problem.alpha()) + ", the ratings of the requirements. Lower is more even."));
        List<Section> sections = new ArrayList<>(
                List.of(new Section("Optimization", overview), Section.of("Start minutes", variants())));
        if (!problem.requirements().isEmpty()) {
            sections.add(Section.of("Requirements", requirements()));
        }
        ofDay.ifPresent(optimization -> sections.add(Section.of(
                "Derived problem", new Content.Bullets(optimization.derived().assumptions()))));
        return sections;
    }

    public Section summary() {
        return new Section("Optimization", headline());
    }

    /** The summary, the start minutes and the assumptions, for a terminal. */
    public Section brief() {
        List<Content> contents = headline();
        ofDay.ifPresent(optimization ->
                contents.add(new Content.Bullets(optimization.derived().assumptions())));
        if (solution.isFound()) {
            contents.add(variants());
        }
        return new Section("Optimization", contents);
    }

    private List<Content> headline() {
        List<KeyFigure> figures = new ArrayList<>();
        figures.add(new KeyFigure(
                "Objective Φ", Cell.format(solution.objective().orElse(Double.NaN), 3), describeStatus()));
        figures.add(new KeyFigure(
                "Interval",
                problem.interval() + " min",
                Cell.count(problem.variants().size(), "variant") + ", "
                        + Cell.count(problem.requirements().size(), "requirement")));
        ofDay.filter(optimization -> !optimization.random().isEmpty())
                .ifPresent(optimization -> figures.add(
                        1,
                        new KeyFigure(
                                "Φ of random timetables",
                                Cell.format(
                                        optimization.random().stream()
                                                .mapToDouble(starts -> Optimizer.objective(problem, starts)
                                                        .orElseThrow())
                                                .average()
                                                .orElseThrow(),
                                        3),
                                "mean of " + optimization.random().size() + " valid ones")));
        ofDay.filter(optimization -> solution.isFound())
                .map(Optimization::derived)
                .ifPresent(derived -> figures.add(new KeyFigure(
                        "Vehicles",
                        String.valueOf(derived.vehiclesNeeded(solution.starts())),
                        derived.day().peakVehicles() + " in today's timetable")));
        List<Content> contents = new ArrayList<>(List.of(new Content.KeyFigures(figures)));
        if (solution.status() == Solution.Status.INFEASIBLE) {
            contents.add(new Content.Caution("No valid timetable exists at " + problem.interval() + " minutes. "
                    + (solution.conflicts().isEmpty()
                            ? "Whatever the start minutes, two departures share a platform and a minute, or a requirement is broken."
                            : solution.conflicts().stream().limit(MAX_CONFLICTS).collect(Collectors.joining(" ")))
                    + " Try another interval, or fewer lines."));
        } else if (solution.status() == Solution.Status.UNKNOWN) {
            contents.add(
                    new Content.Caution(
                            "No valid timetable was found, and none was ruled out. Try a longer time limit, or the method auto."));
        }
        return contents;
    }

    private String describeStatus() {
        String time = " in " + Cell.format(solution.seconds(), 2) + " s";
        return switch (solution.status()) {
            case OPTIMAL -> "proven optimal" + time;
            case FEASIBLE ->
                "not proven; at least " + Cell.format(solution.lowerBound().orElseThrow(), 3) + ", a gap of "
                        + Cell.percent(OptionalDouble.of(1
                                        - solution.lowerBound().orElseThrow()
                                                / solution.objective().orElseThrow()))
                                .text();
            case INFEASIBLE -> "proven infeasible" + time;
            case UNKNOWN -> "nothing found" + time;
        };
    }

    private String colour(int variant) {
        return ofDay.map(optimization -> Palette.ofLine(
                        optimization.derived().routes().get(variant).variant().line()))
                .orElseGet(() ->
                        Palette.ofLine(null, problem.variants().get(variant).line()));
    }

    private DataTable variants() {
        String title = ofDay.map(optimization -> "Start minutes, counted from "
                        + ClockTime.format(optimization.derived().window().from()))
                .orElse("Start minutes");
        return new DataTable(
                title,
                List.of("Variant", "From", "To", "Run time (min)", "Start minute"),
                IntStream.range(0, problem.variants().size())
                        .mapToObj(i -> {
                            List<Problem.Call> calls = problem.variants().get(i).calls();
                            Problem.Call last = calls.get(calls.size() - 1);
                            Optional<PeriodicRoute> route = ofDay.map(optimization ->
                                    optimization.derived().routes().get(i));
                            return List.of(
                                    Cell.of(problem.variants().get(i).id()),
                                    Cell.of(route.map(known -> known.origin().name())
                                            .orElse(calls.get(0).platform())),
                                    Cell.of(route.map(
                                                    known -> known.destination().name())
                                            .orElse(last.platform())),
                                    Cell.of(last.minute()),
                                    Cell.of(
                                            solution.isFound()
                                                    ? solution.starts().get(i)
                                                    : Double.NaN,
                                            0));
                        })
                        .toList());
    }

    private DataTable requirements() {
        Map<String, Integer> indexes = problem.variantIndexes();
        ToIntFunction<Requirement.CallRef> time = end -> end == null
                ? 0
                : solution.starts().get(indexes.get(end.variant()))
                        + problem.variants()
                                .get(indexes.get(end.variant()))
                                .calls()
                                .get(end.call())
                                .minute();
        return new DataTable(
                "Requirements (1 is met, 2 and 3 are tolerable, 0 is forbidden)",
                List.of("Requirement", "Rating by minute", "Minutes", "Rating"),
                problem.requirements().stream()
                        .map(requirement -> {
                            double offset = solution.isFound()
                                    ? Math.floorMod(
                                            time.applyAsInt(requirement.to()) - time.applyAsInt(requirement.from()),
                                            problem.interval())
                                    : Double.NaN;
                            return List.of(
                                    Cell.of(requirement.describe()),
                                    Cell.of(requirement.ratings().stream()
                                            .map(String::valueOf)
                                            .collect(Collectors.joining(" "))),
                                    Cell.of(offset, 0),
                                    Cell.of(
                                            solution.isFound()
                                                    ? requirement.ratings().get((int) offset)
                                                    : Double.NaN,
                                            0));
                        })
                        .toList());
    }
}

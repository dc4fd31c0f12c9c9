package org.clockface.optimizer.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.Lock;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.Optimizer;
import org.clockface.optimizer.Solution;
import org.clockface.optimizer.derive.PeriodicRoute;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Problem;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.MapOverlay;
import org.clockface.report.Section;
import org.clockface.report.drawing.BarChart;
import org.clockface.report.drawing.LineChart;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.map.NetworkPicture;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows a solution, of a problem file or of a real day. */
public final class OptimizerReport {
    /** The title of the section whose rows stand for {@link #timetables}. */
    public static final String SOLUTIONS = "Solutions";

    private static final int MAX_CONFLICTS = 12;

    private final Solution solution;
    private final Problem problem;
    private final Grid grid;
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
        grid = problem.grid();
    }

    /** All that needs no further search. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>(List.of(overview(), Section.of("Start minutes", journeys())));
        if (!problem.requirements().isEmpty()) {
            sections.add(Section.of("Requirements", requirements()));
        }
        if (solution.isFound()) {
            sections.add(solutions());
        }
        if (solution.history().size() > 1) {
            sections.add(search());
        }
        ofDay.ifPresent(optimization -> sections.add(Section.of(
                "Assumptions", new Content.Bullets(optimization.derived().assumptions()))));
        return sections;
    }

    private Section overview() {
        List<Content> contents = headline();
        if (solution.isFound()) {
            new ClockDials(problem, ofDay.map(Optimization::derived))
                    .chart(solution.starts())
                    .ifPresent(contents::add);
        }
        ofDay.ifPresent(optimization -> {
            MapOverlay overlay = HeadwayMap.of(optimization);
            NetworkPicture.of(optimization.derived().day(), overlay)
                    .filter(map -> !overlay.isEmpty())
                    .ifPresent(map -> contents.add(new Content.Chart(overlay.title(), "", map)));
        });
        contents.add(new Content.Paragraph(
                "Method of Ullrich, Lückerath and Speckenmeyer (2013). Φ sums the inverse headways at all platforms and, with the weight α = "
                        + Cell.plain(problem.alpha()) + ", the ratings of the requirements. Lower is more even."));
        return new Section("Optimization", contents);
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
            contents.add(journeys());
        }
        return new Section("Optimization", contents);
    }

    /** A sentence for each part. */
    public List<String> conflicts() {
        return ofDay.map(optimization -> optimization.derived().describe(solution.conflicts()))
                .orElseGet(() -> solution.conflicts().stream()
                        .map(conflict -> conflict.describe(problem, id -> id))
                        .toList());
    }

    private List<Content> headline() {
        List<Content.KeyFigure> figures = new ArrayList<>();
        figures.add(new Content.KeyFigure(
                "Objective Φ", Cell.format(solution.objective().orElse(Double.NaN), 3), describeStatus(), "A score that is lower the more evenly departures follow each other at shared platforms, and the better the requirements are met."));
        ofDay.filter(optimization -> !optimization.random().isEmpty())
                .ifPresent(optimization -> figures.add(new Content.KeyFigure(
                        "Φ of random timetables",
                        Cell.format(optimization.randomObjective(), 3),
                        "mean of " + optimization.random().size() + " valid ones", "The score of start minutes that meet the requirements and are otherwise drawn by chance. The gap to Φ is the room for improvement.")));
        figures.add(new Content.KeyFigure(
                "Interval",
                grid.text(problem.interval()) + " min",
                Cell.count(problem.journeys().size(), "variant") + ", "
                        + Cell.count(problem.requirements().size(), "requirement"), "All lines repeat after this time. A journey is a trip that runs once in each interval."));
        List<Content> contents = new ArrayList<>();
        ofDay.ifPresent(optimization -> contents.addAll(ServiceReport.losses(optimization.derived())));
        contents.add(new Content.KeyFigures(figures));
        ofDay.filter(optimization -> solution.isFound())
                .ifPresent(optimization -> contents.addAll(ServiceReport.fleet(optimization)));
        if (solution.status() == Solution.Status.INFEASIBLE) {
            List<String> conflicts = conflicts();
            contents.add(new Content.Caution("No valid timetable exists at " + grid.text(problem.interval())
                    + " minutes. " + (conflicts.size() == 1 ? "This cannot hold:" : "These cannot all hold:")));
            contents.add(new Content.Bullets(Stream.concat(
                            conflicts.stream().limit(MAX_CONFLICTS),
                            Stream.of("And " + (conflicts.size() - MAX_CONFLICTS) + " more.")
                                    .filter(more -> conflicts.size() > MAX_CONFLICTS))
                    .toList()));
        } else if (solution.status() == Solution.Status.UNKNOWN) {
            contents.add(
                    new Content.Caution(
                            "No valid timetable was found, and none was ruled out. Try a longer time limit, or the method auto."));
        }

        ofDay.map(Optimization::remedies)
                .filter(remedies -> !remedies.isEmpty())
                .ifPresent(remedies -> contents.addAll(List.of(
                        new Content.Paragraph("Each of these has been tried, and works:"),
                        new Content.Bullets(remedies.stream()
                                .map(remedy -> remedy.text() + " (" + remedy.options() + ")")
                                .toList()))));
        return contents;
    }

    private String describeStatus() {
        String time = " in " + Cell.format(solution.seconds(), solution.seconds() < 0.1 ? 3 : 2) + " s";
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

    private Content.DataTable journeys() {
        String title = ofDay.map(optimization -> "Start minutes, counted from "
                        + ClockTime.format(optimization.derived().window().from()))
                .orElse("Start minutes");
        UnaryOperator<String> names = ofDay.map(
                        optimization -> optimization.derived().platformNames())
                .orElse(id -> id);
        List<PeriodicRoute> routes =
                ofDay.map(optimization -> optimization.derived().routes()).orElse(List.of());
        return Content.DataTable.of(
                title,
                List.of("Variant", "From", "To", "Run time (min)", "Start minute"),
                IntStream.range(0, problem.journeys().size()).boxed().toList(),
                i -> routes.isEmpty() ? "" : routes.get(i).variant().id(),
                i -> {
                    List<Problem.Call> calls = problem.journeys().get(i).calls();
                    Problem.Call last = calls.get(calls.size() - 1);
                    return List.of(
                            Cell.of(problem.journeys().get(i).id()),
                            Cell.of(names.apply(calls.get(0).platform())),
                            Cell.of(names.apply(last.platform())),
                            Cell.exact(grid.minutes(last.step())),
                            Cell.exact(
                                    solution.isFound()
                                            ? grid.minutes(solution.starts().get(i))
                                            : Double.NaN));
                });
    }

    private Content.DataTable requirements() {
        return new Content.DataTable(
                "Requirements (1 is met, 2 and 3 are tolerable, 0 is forbidden)",
                List.of("Requirement", "Rating", "Minutes", "Rating by offset", "Id"),
                problem.requirements().stream()
                        .map(requirement -> {
                            int offset = solution.isFound() ? problem.offset(requirement, solution.starts()) : -1;
                            return List.of(
                                    Cell.of(requirement.describe()),
                                    Cell.of(
                                            offset < 0
                                                    ? Double.NaN
                                                    : requirement.ratings().get(offset),
                                            0),
                                    Cell.exact(offset < 0 ? Double.NaN : grid.minutes(offset)),
                                    Cell.of(requirement.ratingsText()),
                                    Cell.of(requirement.id()));
                        })
                        .toList());
    }

    /** The drawn optima, then the random timetables. A row's key is its place among them. */
    public List<IntSequence> timetables() {
        return Stream.concat(
                        solution.timetables().stream().limit(Optimization.SAMPLE),
                        ofDay.stream().flatMap(optimization -> optimization.random().stream()))
                .toList();
    }

    public Section solutions() {
        String count = solution.optima()
                .map(optima -> problem.canRotate()
                        ? "There are " + large(optima.divide(BigInteger.valueOf(problem.interval())))
                                + " optimal timetables, or " + large(optima)
                                + " if shifting all starts alike counts as another."
                        : "There are " + large(optima) + " optimal timetables.")
                .orElse("The optimal timetables are not counted: that needs a proof, and time.");
        List<IntSequence> all = timetables();
        int drawn = Math.min(Optimization.SAMPLE, solution.timetables().size());
        return Section.of(
                SOLUTIONS,
                new Content.Paragraph(count),
                Content.DataTable.of(
                        "Drawn timetables",
                        List.of("Timetable", "Φ", "Vehicles", "Start minutes"),
                        IntStream.range(0, all.size()).boxed().toList(),
                        String::valueOf,
                        i -> List.of(
                                Cell.of(
                                        i < drawn
                                                ? (solution.status() == Solution.Status.OPTIMAL ? "Optimal " : "Best ")
                                                        + (i + 1)
                                                : "Random " + (i + 1 - drawn)),
                                Cell.of(Optimizer.objective(problem, all.get(i)).orElseThrow(), 3),
                                Cell.of(
                                        ofDay.map(optimization -> (double)
                                                        optimization.derived().vehiclesNeeded(all.get(i)))
                                                .orElse(Double.NaN),
                                        0),
                                Cell.of(Sketch.shorten(
                                        all.get(i).stream().mapToObj(grid::text).collect(Collectors.joining(" ")),
                                        200)))));
    }

    private static String large(BigInteger count) {
        return String.format(Locale.ROOT, count.bitLength() > 40 ? "%.2e" : "%,.0f", new BigDecimal(count));
    }

    private Section search() {
        List<Content> contents = new ArrayList<>();
        List<Solution.Progress> generations = solution.history().stream()
                .filter(step -> step.generation() > 0)
                .toList();
        if (!generations.isEmpty()) {
            double least = generations.get(generations.size() - 1).best();
            Function<ToDoubleFunction<Solution.Progress>, List<Double>> above = part -> generations.stream()
                    .map(step -> part.applyAsDouble(step) - least)
                    .toList();
            contents.add(new Content.Chart(
                    "The genetic algorithm",
                    "The population after each generation.",
                    LineChart.draw(
                            generations.stream()
                                    .map(step -> (double) step.generation())
                                    .toList(),
                            List.of(
                                    new BarChart.Series("Best", Palette.BLUE, above.apply(Solution.Progress::best)),
                                    new BarChart.Series("Mean", Palette.ORANGE, above.apply(Solution.Progress::mean)),
                                    new BarChart.Series("Worst", Palette.RED, above.apply(Solution.Progress::worst))),
                            "Generation",
                            "Φ above " + Cell.format(least, 3))));
        }
        List<List<Cell>> rounds = solution.history().stream()
                .filter(step -> step.generation() == 0)
                .map(step -> List.of(
                        Cell.of(step.seconds(), 3),
                        Cell.of(step.best(), 3),
                        Cell.of(step.bound(), 3),
                        Cell.of(100 * (1 - step.bound() / step.best()), 2)))
                .toList();
        if (!rounds.isEmpty()) {
            contents.add(
                    new Content.DataTable("The exact search", List.of("Seconds", "Best", "Bound", "Gap (%)"), rounds));
        }
        return new Section("Search", contents);
    }

    public Section locks(IProgressMonitor monitor) {
        List<Lock> locks = Lock.of(problem, monitor);
        return Section.of(
                "Locked lines",
                new Content.Paragraph(
                        locks.isEmpty()
                                ? "No two variants are locked to each other."
                                : "These pairs have few valid offsets, or part and meet again so that they cannot be spaced evenly everywhere. Of "
                                        + problem.interval() + " offsets, an even one would keep them "
                                        + grid.text(problem.interval() / 2) + " min apart."),
                new Content.DataTable(
                        "Locked pairs",
                        List.of("Variant", "With", "Meetings", "Valid offsets", "At best apart (min)"),
                        locks.stream()
                                .map(lock -> List.of(
                                        Cell.of(problem.journeys()
                                                .get(lock.first())
                                                .id()),
                                        Cell.of(problem.journeys()
                                                .get(lock.second())
                                                .id()),
                                        Cell.of(lock.meetings()),
                                        Cell.of(lock.validOffsets()),
                                        Cell.exact(
                                                lock.meetings() == 0 ? Double.NaN : grid.minutes(lock.bestHeadway()))))
                                .toList()));
    }
}

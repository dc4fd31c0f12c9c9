package org.clockface.optimizer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.clockface.cli.support.Converters;
import org.clockface.cli.support.RunOptions;
import org.clockface.model.io.InputException;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.Problem;
import org.clockface.optimizer.ProblemJson;
import org.clockface.optimizer.Requirement;
import picocli.CommandLine;

/** The options of the optimizer. Each replaces what the plan has saved. */
public final class OptimizerOptions {
    @CommandLine.Option(
            names = "--interval",
            paramLabel = "MINUTES",
            description = "After which all lines repeat. Default: a proposed one.")
    private Integer interval;

    @CommandLine.Option(
            names = "--alpha",
            paramLabel = "0..1",
            description = "The weight of the requirements against even spacing. Default: 0.5.")
    private Double alpha;

    @CommandLine.Option(names = "--requirements", paramLabel = "FILE", description = "Further requirements, as JSON.")
    private Path requirements;

    @CommandLine.Option(
            names = "--period",
            paramLabel = "FROM..TO",
            converter = Converters.ToWindow.class,
            description = "The part of the day to plan. Default: 07:00..19:00.")
    private TimeWindow period;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto, genetic or exact. Default: auto.")
    private OptimizerSettings.Method method;

    @CommandLine.Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 30.")
    private Double timeLimit;

    /** Null where none is given. */
    public Path requirements() {
        return requirements;
    }

    public OptimizerSettings settings(OptimizerSettings saved, RunOptions run) throws InputException {
        List<Requirement> all = new ArrayList<>(saved.requirements());
        if (requirements != null) {
            all.addAll(ProblemJson.readRequirements(requirements));
        }
        return new OptimizerSettings(
                interval == null ? saved.interval() : interval,
                Objects.requireNonNullElse(alpha, saved.alpha()),
                Objects.requireNonNullElse(period, saved.window()),
                Objects.requireNonNullElse(method, saved.method()),
                Objects.requireNonNullElse(timeLimit, saved.timeLimit()),
                run.seedOr(saved.seed()),
                all);
    }

    /** The problem of a file, as the options change it. */
    Problem apply(Problem problem, OptimizerSettings settings) {
        return new Problem(
                        Objects.requireNonNullElse(interval, problem.interval()),
                        Objects.requireNonNullElse(alpha, problem.alpha()),
                        problem.variants(),
                        problem.requirements())
                .withRequirements(settings.requirements());
    }
}

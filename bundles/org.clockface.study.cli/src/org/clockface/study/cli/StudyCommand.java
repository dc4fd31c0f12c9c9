package org.clockface.study.cli;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.cli.support.Json;
import org.clockface.cli.support.RunOptions;
import org.clockface.examples.Example;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.cli.OptimizerJson;
import org.clockface.optimizer.cli.OptimizerOptions;
import org.clockface.regularity.cli.RegularityJson;
import org.clockface.regularity.cli.RegularityOptions;
import org.clockface.simulation.Estimate;
import org.clockface.simulation.Measure;
import org.clockface.simulation.cli.SimulationJson;
import org.clockface.simulation.cli.SimulationOptions;
import org.clockface.study.Comparison;
import org.clockface.study.Experiment;
import org.clockface.study.Study;
import org.clockface.study.StudyReport;
import picocli.CommandLine;

/** {@code clockface study}. */
@CommandLine.Command(name = "study", description = "Assesses, optimizes, simulates and compares, and writes a report.")
public final class StudyCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", arity = "0..1", description = INPUT + " Default: the tram example.")
    private Path input;

    @CommandLine.Mixin
    private OptimizerOptions optimizer;

    @CommandLine.Mixin
    private SimulationOptions simulation;

    @CommandLine.Mixin
    private RunOptions run;

    @CommandLine.Mixin
    private RegularityOptions regularity;

    @Override
    protected List<Path> inputs() {
        return Arrays.asList(input, optimizer.requirements(), regularity.framework());
    }

    /** A name that is still free, so that no earlier report is lost. */
    @Override
    protected Path defaultReport() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of("clockface-study" + (number == 1 ? "" : "-" + number) + ".html"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected Answer answer() throws InputException {
        Plan plan = input == null ? Example.TRAM_CITY.plan() : read(input).plan();
        OptimizerSettings search = optimizer.settings(OptimizerSettings.of(plan), run);
        Study study = Study.run(
                day(plan),
                regularity.settings(plan),
                search,
                simulation.settings(plan, run, Study.usualWindow(search)),
                run.threads(),
                progress());
        warn(study.warnings());
        return new Answer(StudyReport.brief(study), () -> StudyReport.sections(study), json(study), study.isComplete());
    }

    private static JsonObject json(Study study) {
        Optional<Comparison> comparison = study.comparison();
        return new Json()
                .put("verdict", comparison.map(Comparison::verdict).orElse(null))
                .put("gain", comparison.map(StudyCommand::gains).orElse(null))
                .put("randomObjective", study.optimization().randomObjective())
                .put("experiments", Json.list(study.experiments(), StudyCommand::json))
                .put("regularity", RegularityJson.of(study.assessment()))
                .put("optimization", OptimizerJson.of(study.optimization()))
                .put("operated", SimulationJson.of(study.operated()))
                .put(
                        "random",
                        comparison
                                .map(Comparison::random)
                                .map(SimulationJson::of)
                                .orElse(null))
                .put(
                        "optimized",
                        comparison
                                .map(Comparison::optimized)
                                .map(SimulationJson::of)
                                .orElse(null))
                .build();
    }

    private static JsonObject gains(Comparison comparison) {
        Json json = new Json();
        for (Measure measure : List.of(Measure.MEAN_DELAY, Measure.KNOCK_ON_DELAY, Measure.OVER_60)) {
            Estimate gain = comparison.gain(measure);
            json.put(
                    SimulationJson.name(measure),
                    new Json()
                            .put("mean", gain.mean())
                            .put("margin", gain.margin())
                            .build());
        }
        return json.build();
    }

    private static JsonObject json(Experiment experiment) {
        Comparison comparison = experiment.comparison();
        return new Json()
                .put("name", experiment.kind().label())
                .put("conditions", experiment.conditions())
                .put("randomMeanDelay", comparison.random().total().mean(Measure.MEAN_DELAY))
                .put("optimizedMeanDelay", comparison.optimized().total().mean(Measure.MEAN_DELAY))
                .put("gain", gains(comparison))
                .build();
    }
}

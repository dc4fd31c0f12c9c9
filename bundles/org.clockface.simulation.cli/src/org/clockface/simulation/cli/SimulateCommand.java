package org.clockface.simulation.cli;

import java.nio.file.Path;
import java.util.List;
import org.clockface.cli.support.Answer;
import org.clockface.cli.support.PlanCommand;
import org.clockface.cli.support.RunOptions;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.simulation.SimulationReport;
import org.clockface.simulation.SimulationResult;
import org.clockface.simulation.Simulator;
import picocli.CommandLine;

/** {@code clockface simulate}. */
@CommandLine.Command(name = "simulate", description = "Drives a day's timetable and measures its delays.")
public final class SimulateCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = INPUT)
    private Path input;

    @CommandLine.Mixin
    private SimulationOptions options;

    @CommandLine.Mixin
    private RunOptions run;

    @Override
    protected List<Path> inputs() {
        return List.of(input);
    }

    @Override
    protected Answer answer() throws InputException {
        Plan plan = read(input).plan();
        SimulationResult result =
                Simulator.simulate(day(plan), options.settings(plan, run, null), run.threads(), progress());
        warn(result.warnings());
        return new Answer(
                List.of(SimulationReport.brief(result)),
                () -> SimulationReport.sections(result),
                SimulationJson.of(result),
                result.deadlocks().isEmpty());
    }
}

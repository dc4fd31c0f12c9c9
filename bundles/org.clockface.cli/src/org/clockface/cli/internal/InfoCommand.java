package org.clockface.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.model.io.InputException;
import picocli.CommandLine;

/** {@code clockface info}. */
@CommandLine.Command(name = "info", description = "${bundle:CountsWhatInputHolds}")
public final class InfoCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = "${bundle:PlanOrFileInAny}")
    private Path input;

    @Override
    protected List<Path> inputs() {
        return List.of(input);
    }

    @Override
    protected Answer answer() throws InputException {
        return SummaryAnswer.of(read(input), scope());
    }
}

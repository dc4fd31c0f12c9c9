package org.example.waiting;

import java.nio.file.Path;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.model.io.InputException;
import org.clockface.model.values.TimeWindow;
import picocli.CommandLine;

/** The analysis on the command line, for any part of the day. */
@CommandLine.Command(name = "waiting", description = "Lists passengers' expected wait at each platform.")
public final class WaitingCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = INPUT)
    private Path input;

    @CommandLine.Option(names = "--window", paramLabel = "FROM..TO", description = "Default: 07:00..19:00.")
    private String window;

    @Override
    protected List<Path> inputs() {
        return List.of(input);
    }

    @Override
    protected Answer answer() throws InputException {
        TimeWindow hours = window == null ? Wait.DAYTIME : TimeWindow.parse(window);
        return Answer.of(WaitingAnalysis.sections(day(read(input).plan()), hours));
    }
}

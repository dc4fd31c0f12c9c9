package org.clockface.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.maintenance.PlanPruner;
import picocli.CommandLine;

/** {@code clockface import}. */
@CommandLine.Command(name = "import", description = "${bundle:SavesInputOrChosenPart}")
public final class ImportCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = "${bundle:PlanOrFileInAny}")
    private Path input;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            required = true,
            description = "${bundle:PlanToWriteSuch}")
    private Path output;

    @Override
    protected List<Path> inputs() {
        return List.of(input);
    }

    @Override
    protected Path output() {
        return output;
    }

    @Override
    protected Answer answer() throws InputException {
        ImportedPlan imported = read(input);
        Answer answer = SummaryAnswer.of(imported, scope());
        PlanPruner.prune(imported.plan(), scope());
        PlanFiles.save(imported.plan(), output);
        return answer;
    }
}

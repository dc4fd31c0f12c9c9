package org.clockface.cli.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.clockface.analysis.registry.Analyses;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.plugins.Contribution;
import picocli.CommandLine;

/** {@code clockface analyse}. */
@CommandLine.Command(name = "analyse", aliases = "analyze", description = "${bundle:RunsFurtherAnalysisSuch}")
public final class AnalyseCommand extends PlanCommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "ANALYSIS",
            completionCandidates = Installed.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String id;

    @CommandLine.Parameters(index = "1", paramLabel = "INPUT", description = "${bundle:PlanOrFileInAny}")
    private Path input;

    /** The registered analyses, for the help text. */
    static final class Installed implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Analyses.analyses().stream()
                    .map(each -> each.attribute("id"))
                    .iterator();
        }
    }

    @Override
    protected List<Path> inputs() {
        return List.of(input);
    }

    @Override
    protected Answer answer() throws InputException {
        Contribution analysis = Analyses.analysis(id);
        Plan plan = read(input).plan();
        return Answer.of(Analyses.prepare(analysis, plan, day(plan)).run(progress()));
    }
}

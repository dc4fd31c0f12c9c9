package org.clockface.regularity.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.clockface.cli.support.Answer;
import org.clockface.cli.support.PlanCommand;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.RegularityReport;
import picocli.CommandLine;

/** {@code clockface assess}. */
@CommandLine.Command(name = "assess", description = "Measures how regular a day's timetable is.")
public final class AssessCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = INPUT)
    private Path input;

    @CommandLine.Mixin
    private RegularityOptions options;

    @Override
    protected List<Path> inputs() {
        return Arrays.asList(input, options.framework());
    }

    @Override
    protected Answer answer() throws InputException {
        Plan plan = read(input).plan();
        Assessment assessment = Assessor.assess(day(plan), options.settings(plan), progress());
        warn(assessment.warnings());
        return new Answer(
                List.of(RegularityReport.brief(assessment)),
                () -> RegularityReport.sections(assessment),
                RegularityJson.of(assessment),
                true);
    }
}

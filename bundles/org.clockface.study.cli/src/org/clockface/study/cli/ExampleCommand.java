package org.clockface.study.cli;

import java.nio.file.Path;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.examples.Example;
import org.clockface.examples.MadeUpRecords;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.text.Texts;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.study.cli.internal.Messages;
import picocli.CommandLine;

/** {@code clockface example}. */
@CommandLine.Command(name = "example", description = "${bundle:SavesInventedTramCityAs}")
public final class ExampleCommand extends PlanCommand {
    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            required = true,
            description = "${bundle:PlanToWriteSuchAs}")
    private Path output;

    @Override
    protected List<Path> inputs() {
        return List.of();
    }

    @Override
    protected Path output() {
        return output;
    }

    @Override
    protected Answer answer() throws InputException {
        Plan plan = Example.TRAM_CITY.plan();
        Path records = MadeUpRecords.USUAL.addTo(plan, output);
        PlanFiles.save(plan, output);
        setTitle(plan.getName());
        return Answer.of(List.of(Section.of(
                Messages.Measurements,
                new Content.Paragraph(Texts.format(Messages.TheyAreMadeUpAnd, records.toAbsolutePath())))));
    }
}

package org.clockface.cli.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.PlanCommand;
import org.clockface.exchange.Exports;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.io.InputException;
import picocli.CommandLine;

/** {@code clockface export}. */
@CommandLine.Command(name = "export", description = "${bundle:WritesInputOrChosenPart}")
public final class ExportCommand extends PlanCommand {
    @CommandLine.Parameters(paramLabel = "INPUT", description = "${bundle:PlanOrFileInAny}")
    private Path input;

    @CommandLine.Option(
            names = "--format",
            paramLabel = "FORMAT",
            required = true,
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String format;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "${bundle:FileToWrite}")
    private Path output;

    /** The registered formats, for the help text. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Exports.formats().stream().map(Exports.Format::id).sorted().iterator();
        }
    }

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
        warn(Exports.write(imported.plan(), scope(), format, output, progress()).all().stream()
                .map(Object::toString)
                .toList());
        return answer;
    }
}

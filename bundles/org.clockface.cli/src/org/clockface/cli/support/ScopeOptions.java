package org.clockface.cli.support;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.typed.CommaList;
import picocli.CommandLine;

/** The options that choose trips. */
public final class ScopeOptions {
    @CommandLine.Option(
            names = "--date",
            paramLabel = "DATE",
            converter = Converters.ToDate.class,
            description = "${bundle:SuchAs20251106}")
    private LocalDate date;

    @CommandLine.Option(
            names = "--mode",
            paramLabel = "MODE",
            split = ",",
            converter = Converters.ToMode.class,
            description = "${bundle:TramMetroRailBusFerry}")
    private List<Mode> modes = new ArrayList<>();

    @CommandLine.Option(
            names = "--lines",
            paramLabel = "LINE[,LINE...]",
            description = "${bundle:OnlyLinesWithTheseNames}")
    private List<String> lines = new ArrayList<>();

    @CommandLine.Option(names = "--timetable", paramLabel = "NAME", description = "${bundle:DefaultPlansFirst}")
    private String timetable = "";

    @CommandLine.Option(names = "--encoding", paramLabel = "NAME", description = "${bundle:OfInputThatIsNot}")
    private String encoding;

    private Set<String> knownLines = Set.of();

    /** Null where none is given. */
    public String encoding() {
        return encoding;
    }

    /** Lets a line's name hold a comma. */
    public void learnLines(Plan plan) {
        knownLines = CommaList.lineNames(plan);
    }

    public Scope scope() {
        return new Scope(timetable, Optional.ofNullable(date), Set.copyOf(modes), CommaList.split(lines, knownLines));
    }
}

package org.clockface.optimizer.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.cli.support.OutputFiles;
import org.clockface.cli.support.RunOptions;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.typed.CommaList;
import org.clockface.optimizer.report.RetimingTables;
import org.clockface.optimizer.retiming.RetimingResult;
import org.clockface.optimizer.retiming.RetimingSettings;
import org.clockface.optimizer.retiming.rules.Rule;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.output.TableFiles;
import picocli.CommandLine;

/** The options of retiming. Each replaces what the plan has saved. */
public final class RetimingOptions {
    @CommandLine.Option(
            names = "--max-shift",
            paramLabel = "MINUTES",
            description = "How far a trip may move. Default: 2.")
    private Double maxShift;

    @CommandLine.Option(
            names = "--min-layover",
            paramLabel = "MINUTES",
            description = "No layover is cut below this. Default: 3.")
    private Double minLayover;

    @CommandLine.Option(
            names = "--free",
            description =
                    "Also changes clock-face series, first and last trips, and connections that only look planned.")
    private boolean free;

    @CommandLine.Option(
            names = "--waive",
            paramLabel = "RULE",
            split = ",",
            description = "Single ones of those three: series, firstOrLast, plannedChange.")
    private List<String> waived;

    @CommandLine.Option(
            names = "--fixed-lines",
            paramLabel = "LINE[,LINE...]",
            description = "Lines whose trips stay as they are.")
    private List<String> fixedLines;

    @CommandLine.Option(
            names = "--fixed-trips",
            paramLabel = "ID",
            split = ",",
            description = "Trips that stay as they are.")
    private List<String> fixedTrips;

    @CommandLine.Option(names = "--all-days", description = "Retimes every distinct day, the chosen one first.")
    private boolean allDays;

    @CommandLine.Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "Writes the moved trips as a .csv or .xlsx sheet.")
    private Path changes;

    /** Refuses before any work a sheet that cannot be written, or that would harm another file of the command. */
    public void checkChangesFile(Path output, List<Path> inputs) throws InputException {
        InputException.require(
                changes == null || changes.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|xlsx)"),
                "The name of the sheet of changes must end in .csv or .xlsx.");
        OutputFiles.check(Arrays.asList(output, changes), inputs);
    }

    /** Writes the sheet, adds the timetable to a plan that is to be saved, and says what comes next. */
    public Section deliver(RetimingResult result, Plan plan, Path output, JsonObject json) throws InputException {
        List<String> steps = new ArrayList<>();
        if (changes != null) {
            TableFiles.write(List.of(RetimingTables.changes(result)), changes);
            steps.add("The sheet of changes is " + changes + ".");
        }
        if (output != null) {
            String name = result.addTo(plan).getName();
            json.addProperty("timetable", name);
            steps.add("For a GTFS feed: clockface export \"" + output + "\" --timetable \"" + name
                    + "\" --format gtfs -o retimed.zip");
        } else if (!result.changes().isEmpty()) {
            steps.add(
                    "To keep the retimed timetable, add -o city.clockface. For a sheet of the moved trips, add --changes changes.xlsx.");
        } else {
            steps.add("Keep today's timetable, or loosen a rule: see clockface retime --help.");
        }
        return Section.of("Next", new Content.Bullets(steps));
    }

    /** The time limit is in seconds, or null. */
    public RetimingSettings settings(Plan plan, RunOptions run, Double timeLimit) throws InputException {
        RetimingSettings saved = RetimingSettings.of(plan);
        return new RetimingSettings(
                Objects.requireNonNullElse(maxShift, saved.maxShift()),
                Objects.requireNonNullElse(minLayover, saved.minLayover()),
                free || saved.free(),
                waived == null ? saved.waived() : habits(),
                fixedLines == null ? saved.fixedLines() : CommaList.split(fixedLines, CommaList.lineNames(plan)),
                Objects.requireNonNullElse(fixedTrips, saved.pinnedTrips()),
                allDays || saved.allDays(),
                run.seedOr(saved.seed()),
                timeLimit == null ? saved.timeLimit() : timeLimit);
    }

    private List<Rule> habits() throws InputException {
        List<Rule> habits = new ArrayList<>();
        for (String id : waived) {
            habits.add(Rule.HABITS.stream()
                    .filter(rule -> rule.id().equalsIgnoreCase(id.strip()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("\"" + id + "\" is none of the rules that can be waived: "
                            + Rule.HABITS.stream().map(Rule::id).collect(Collectors.joining(", ")) + ".")));
        }
        return habits;
    }
}

package org.clockface.optimizer.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.clockface.cli.support.OptionFlags;
import org.clockface.cli.support.OutputFiles;
import org.clockface.cli.support.RunOptions;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.options.Option;
import org.clockface.optimizer.report.RetimingTables;
import org.clockface.optimizer.retiming.RetimingResult;
import org.clockface.optimizer.retiming.RetimingSettings;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.output.TableFiles;
import picocli.CommandLine;

/** The options of retiming. Each replaces what the plan has saved. */
public final class RetimingOptions extends OptionFlags<RetimingSettings> {
    @CommandLine.Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "Writes the moved trips as a .csv or .xlsx sheet.")
    private Path changes;

public RetimingOptions(Option<?>... leftOut) { super(RetimingSettings.OPTIONS, leftOut); }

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

    /** The saved settings, as the flags change them. */ public RetimingSettings settings(Plan plan, RunOptions run) throws InputException { return run.seeded(RetimingSettings.OPTIONS, applyTo(saved(plan), plan)); }


}

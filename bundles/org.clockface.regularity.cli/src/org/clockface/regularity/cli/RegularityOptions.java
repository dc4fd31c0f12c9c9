package org.clockface.regularity.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.cli.support.OptionFlags;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.sheets.FrameworkSheet;
import picocli.CommandLine;

/** The options of an assessment. Each replaces what the plan has saved. */
public final class RegularityOptions extends OptionFlags<RegularitySettings> {
    @CommandLine.Option(
            names = "--framework",
            paramLabel = "FILE",
            description = "${bundle:FrameworkSheetNetzgrafikOrAnother}")
    private Path framework;

    @CommandLine.Option(
            names = "--tolerances",
            paramLabel = "NAME",
            description = "${bundle:StartsFromSetOfTolerances}")
    private String toleranceSet;

    public RegularityOptions() {
        super(RegularitySettings.OPTIONS);
    }

    /** Null where none is given. */
    public Path framework() {
        return framework;
    }

    /** Key stations are added to the saved ones. */
    public RegularitySettings settings(Plan plan) throws InputException {
        RegularitySettings saved = saved(plan);
        RegularitySettings settings =
                applyTo(toleranceSet == null ? saved : saved.withTolerances(saved.toleranceSet(toleranceSet)), plan);
        return (framework == null ? settings : settings.withFramework(FrameworkSheet.readAny(framework)))
                .withKeyStations(
                        joined(saved.keyStations(), settings.keyStations()),
                        joined(saved.removedKeyStations(), settings.removedKeyStations()));
    }

    private static List<String> joined(List<String> saved, List<String> given) {
        return Stream.concat(saved.stream(), given.stream()).distinct().toList();
    }
}

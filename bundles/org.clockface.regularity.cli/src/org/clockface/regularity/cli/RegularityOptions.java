package org.clockface.regularity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.cli.support.Converters;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.io.InputException;
import org.clockface.model.typed.CommaList;
import org.clockface.model.values.TimeWindow;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.Tolerances;
import org.clockface.regularity.Weights;
import org.clockface.regularity.sheets.FrameworkSheet;
import picocli.CommandLine;

/** The options of an assessment. Each replaces what the plan has saved. */
public final class RegularityOptions {
    @CommandLine.Option(
            names = "--framework",
            paramLabel = "FILE",
            description =
                    "A framework sheet, a Netzgrafik or another plan. Default: the plan's, or else a proposed one.")
    private Path framework;

    @CommandLine.Option(
            names = "--key-stations",
            paramLabel = "STATION[,STATION...]",
            description = "Where times count, beside the ends of all services.")
    private List<String> keyStations = new ArrayList<>();

    @CommandLine.Option(
            names = "--min-range",
            paramLabel = "HOURS",
            description = "How long a service is expected to run. Default: 14.")
    private Double minRange;

    @CommandLine.Option(
            names = "--range",
            paramLabel = "FROM..TO",
            converter = Converters.ToWindow.class,
            description = "Such as 06:00..20:00. Default: from the first to the last regular trip.")
    private TimeWindow range;

    @CommandLine.Option(
            names = "--departure-window",
            paramLabel = "MIN..MAX",
            description = "In minutes. Default: 0..4, less for intervals under 30.")
    private String departureWindow;

    @CommandLine.Option(
            names = "--arrival-window",
            paramLabel = "MIN..MAX",
            description = "In minutes. Default: -4..0, less for intervals under 30.")
    private String arrivalWindow;

    @CommandLine.Option(names = "--travel-time-tolerance", paramLabel = "MINUTES", description = "Default: 5.")
    private Double travelTime;

    @CommandLine.Option(
            names = "--stop-tolerance",
            paramLabel = "STOPS",
            description = "Stops added plus stops left out. Default: 1.")
    private Integer stops;

    @CommandLine.Option(
            names = "--reinforcement-margin",
            paramLabel = "MINUTES",
            description = "Default: 5, less for intervals under 30.")
    private Double margin;

    @CommandLine.Option(
            names = "--fractions",
            paramLabel = "N",
            split = ",",
            description = "Reinforcements may lie at k/N of the interval. Default: 2.")
    private List<Integer> fractions;

    @CommandLine.Option(
            names = "--not-key-stations",
            paramLabel = "STATION[,STATION...]",
            description = "Ends of services where times do not count for other services.")
    private List<String> removedKeyStations = new ArrayList<>();

    @CommandLine.Option(
            names = "--tolerances",
            paramLabel = "NAME",
            description = "Starts from a set of tolerances that the plan has saved.")
    private String toleranceSet;

    @CommandLine.Option(
            names = "--weights",
            paramLabel = "WEIGHTS",
            description = "How services count in a joint index: trips, kilometres or services. Default: trips.")
    private Weights weights;

    /** Null where none is given. */
    public Path framework() {
        return framework;
    }

    public RegularitySettings settings(Plan plan) throws InputException {
        RegularitySettings saved = RegularitySettings.of(plan);
        Tolerances given = new Tolerances(
                minRange, window(departureWindow), window(arrivalWindow), travelTime, stops, margin, fractions);
        RegularitySettings settings =
                framework == null ? saved : saved.withFramework(FrameworkSheet.readAny(framework));
        List<String> stations =
                plan.getStations().stream().map(Station::getName).toList();
        return settings.withKeyStations(
                        Stream.concat(saved.keyStations().stream(), CommaList.split(keyStations, stations).stream())
                                .toList(),
                        Stream.concat(
                                        saved.removedKeyStations().stream(),
                                        CommaList.split(removedKeyStations, stations).stream())
                                .toList())
                .withTolerances(
                        given.orElse(toleranceSet == null ? saved.tolerances() : saved.toleranceSet(toleranceSet)))
                .withRange(range == null ? saved.range() : range)
                .withWeights(weights == null ? saved.weights() : weights);
    }

    private static Tolerances.Window window(String text) throws InputException {
        return text == null ? null : Tolerances.Window.parse(text);
    }
}

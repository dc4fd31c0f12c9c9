package org.clockface.cli.support;

import java.nio.file.Path;
import java.util.Objects;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.exchange.cells.BoardingsSheet;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.values.TimeWindow;
import picocli.CommandLine;

/** The options that say how waiting and clashes are scored. Each replaces what the plan has saved. */
public final class ScoreOptions {
    @CommandLine.Option(
            names = "--boardings",
            paramLabel = "FILE",
            description = "A sheet of stations and their boardings, which weigh the waiting.")
    private Path boardings;

    @CommandLine.Option(
            names = "--wait-hours",
            paramLabel = "FROM..TO",
            converter = Converters.ToWindow.class,
            description = "When passengers come. Default: 06:00..20:00.")
    private TimeWindow hours;

    @CommandLine.Option(
            names = "--longest-wait",
            paramLabel = "MINUTES",
            description = "Nobody waits longer. Default: 20.")
    private Double longestWait;

    @CommandLine.Option(
            names = "--least-trips",
            paramLabel = "N",
            description = "Trips an hour between two stations, for their waiting to count. Default: 2.")
    private Double leastTrips;

    @CommandLine.Option(
            names = "--clash-gap",
            paramLabel = "SECONDS",
            description = "Closer departures clash. Default: 60.")
    private Integer clashGap;

    @CommandLine.Option(names = "--clash-weight", paramLabel = "N", description = "In the cost. Default: 300.")
    private Double perClash;

    @CommandLine.Option(names = "--meeting-weight", paramLabel = "N", description = "In the cost. Default: 750.")
    private Double perMeeting;

    /** Null where none is given. */
    public Path boardings() {
        return boardings;
    }

    public ScoreSettings settings(Plan plan) throws InputException {
        ScoreSettings saved = ScoreSettings.of(plan);
        ScoreSettings settings = new ScoreSettings(
                Objects.requireNonNullElse(hours, saved.hours()),
                Objects.requireNonNullElse(longestWait, saved.longestWait()),
                Objects.requireNonNullElse(leastTrips, saved.leastTrips()),
                Objects.requireNonNullElse(clashGap, saved.clashGap()),
                Objects.requireNonNullElse(perClash, saved.perClash()),
                Objects.requireNonNullElse(perMeeting, saved.perMeeting()),
                saved.boardings());
        settings.validate();
        return boardings == null ? settings : settings.withBoardings(BoardingsSheet.read(boardings));
    }
}

package org.clockface.analysis.score;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanParts;
import org.clockface.model.io.InputException;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;

/**
 * How a day is scored.
 *
 * @param hours in which passengers come
 * @param longestWait in minutes
 * @param leastTrips an hour, for a pair of stations to count
 * @param clashGap in seconds; departures that are closer clash
 * @param perClash and {@code perMeeting}: the seconds that one adds to the cost, shared among all departures
 * @param boardings empty where all pairs of stations count alike
 */
public record ScoreSettings(
        TimeWindow hours,
        double longestWait,
        double leastTrips,
        int clashGap,
        double perClash,
        double perMeeting,
        List<Boardings> boardings) {

    public static final ScoreSettings DEFAULT =
            new ScoreSettings(new TimeWindow(6 * ClockTime.HOUR, 20 * ClockTime.HOUR), 20, 2, 60, 300, 750, List.of());

    /** Where a plan keeps them. */
    public static final PlanParts<ScoreSettings> PART =
            new PlanParts<>("org.clockface.analysis", 1, ScoreSettings.class);

    /** The passengers who board at a station, in any period that is the same for all. */
    public record Boardings(String station, double count) {
        public Boardings {
            Objects.requireNonNull(station);
        }
    }

    public ScoreSettings {
        Objects.requireNonNull(hours);
        boardings = List.copyOf(Objects.requireNonNullElse(boardings, List.of()));
    }

    public static ScoreSettings of(Plan plan) throws InputException {
        ScoreSettings settings = PART.read(plan).orElse(DEFAULT);
        settings.validate();
        return settings;
    }

    public ScoreSettings withBoardings(Map<String, Double> byStation) {
        return new ScoreSettings(
                hours,
                longestWait,
                leastTrips,
                clashGap,
                perClash,
                perMeeting,
                byStation.entrySet().stream()
                        .map(each -> new Boardings(each.getKey(), each.getValue()))
                        .toList());
    }

    public void validate() throws InputException {
        InputException.require(hours.to() <= 2 * ClockTime.DAY, "The hours of waiting must end by 48:00.");
        InputException.require(longestWait >= 1 && longestWait <= 240, "The longest wait must be 1 to 240 minutes.");
        InputException.require(
                leastTrips > 0 && leastTrips <= 60, "The least trips an hour must be above 0, and 60 at most.");
        InputException.require(clashGap >= 1 && clashGap <= 600, "The gap of a clash must be 1 to 600 seconds.");
        InputException.require(
                Stream.of(perClash, perMeeting).allMatch(weight -> weight >= 0 && weight <= 1e6),
                "The weights of clashes and meetings must be 0 to 1,000,000.");
        InputException.require(
                boardings.stream().allMatch(each -> each.count() >= 0 && Double.isFinite(each.count())),
                "Boardings must not be negative.");
    }
}

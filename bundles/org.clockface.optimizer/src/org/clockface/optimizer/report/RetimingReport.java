package org.clockface.optimizer.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clockface.analysis.score.Score;
import org.clockface.analysis.score.ScoreReport;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.model.snapshot.TripData;
import org.clockface.optimizer.retiming.RetimingResult;
import org.clockface.optimizer.retiming.RetimingSettings;
import org.clockface.optimizer.retiming.rules.Rule;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;

/** Shows a retiming: what changes, what that gains and what it costs. */
public record RetimingReport(RetimingResult result) {

    public List<Section> sections() {
        return List.of(summary(), changes(), clashes(), rules());
    }

    public Section summary() {
        List<Content> contents = new ArrayList<>(List.of(new Content.Paragraph(whatChanges())));
        contents.addAll(cautions());
        contents.add(new Content.KeyFigures(gains()));
        contents.add(new Content.Paragraph("What it costs: " + whatItCosts()));
        contents.add(new Content.KeyFigures(costs()));
        contents.add(RetimingTables.reasons(result));
        return new Section("Retiming", contents);
    }

    /** The changes by line, for a terminal. */
    public Section brief() {
        return Section.of("Changes", RetimingTables.lines(result));
    }

    public Section changes() {
        return Section.of("Changes", RetimingTables.lines(result), RetimingTables.changes(result));
    }

    public Section clashes() {
        List<Content> contents = new ArrayList<>(List.of(RetimingTables.reasons(result), RetimingTables.left(result)));
        contents.addAll(maps());
        return new Section("Clashes", contents);
    }

    public List<Content> maps() {
        return Stream.concat(
                        ScoreReport.map(
                                "Clashes today",
                                result.today().day(),
                                result.today().score())
                                .stream(),
                        ScoreReport.map(
                                "Clashes after retiming",
                                result.today().day(),
                                result.retimed().score())
                                .stream())
                .toList();
    }

    /** One sentence. */
    public String whatChanges() {
        if (result.changes().isEmpty()) {
            boolean isHeld = result.left().stream()
                    .anyMatch(left -> !Collections.disjoint(left.hold().rules(), Rule.HABITS));
            return result.ending() != RetimingResult.Ending.FINISHED
                    ? "No gain was found in that time, so no trip moves."
                    : "There is nothing to gain within the rules, so no trip moves."
                            + (isHeld
                                    ? " Rules that you can waive hold clashes: see --waive and --free, or the Rules in the workbench."
                                    : "");
        }
        Map<String, Integer> shifts = result.shifts();
        List<TripData> trips = result.today().day().trips();
        long moved =
                trips.stream().filter(trip -> shifts.containsKey(trip.id())).count();
        int largest = shifts.values().stream().mapToInt(Math::abs).max().orElseThrow();
        return Cell.format(moved, 0) + " of " + Cell.count(trips.size(), "trip") + (moved == 1 ? " moves" : " move")
                + (moved < shifts.size() ? ", and " + Cell.format(shifts.size() - moved, 0) + " on other days," : "")
                + " by " + Cell.plain(largest / 60.0) + " min at most. Stops, run times and blocks stay as they are.";
    }

    /** Trips and kilometres never change, so the price lies in the layovers. */
    public String whatItCosts() {
        Map<String, Integer> shifts = result.shifts();
        Map<String, Integer> latest = new HashMap<>();
        int shorter = 0;
        int longer = 0;
        for (TripData trip : result.today().day().trips()) {
            int shift = shifts.getOrDefault(trip.id(), 0);
            Integer before = trip.block().isEmpty() ? null : latest.put(trip.block(), shift);
            shorter += before != null && shift < before ? 1 : 0;
            longer += before != null && shift > before ? 1 : 0;
        }
        return shifts.isEmpty()
                ? "nothing."
                : "new printed times, and no further trip or kilometre. Layovers: " + Cell.format(shorter, 0)
                        + " shorter, " + Cell.format(longer, 0) + " longer, none cut below "
                        + Cell.plain(result.settings().minLayover()) + " min.";
    }

    /** Whatever gets worse, and a search that was cut short. */
    public List<Content> cautions() {
        RetimingResult.Standing today = result.today();
        RetimingResult.Standing retimed = result.retimed();
        List<Content> cautions = new ArrayList<>();
        if (result.ending() != RetimingResult.Ending.FINISHED) {
            cautions.add(new Content.Caution((result.ending() == RetimingResult.Ending.CANCELLED
                            ? "The search was cancelled."
                            : "The time limit ended the search.")
                    + " This is its best result so far."));
        }
        if (retimed.score().waiting() >= today.score().waiting() + 0.05) {
            cautions.add(new Content.Caution("The price: the planned wait grows by "
                    + ScoreReport.seconds(
                            retimed.score().waiting() - today.score().waiting()) + "."));
        }
        if (retimed.regularity() <= today.regularity() - 0.0005) {
            cautions.add(new Content.Caution(
                    "The price: fewer trips keep clock-face minutes, so the regularity index falls."));
        }
        return cautions;
    }

    /** Clashes, meetings and the planned wait. */
    public List<Content.KeyFigure> gains() {
        Score today = result.today().score();
        Score retimed = result.retimed().score();
        return List.of(
                figure(
                        "Clashes",
                        today.clashes().size(),
                        retimed.clashes().size(),
                        0,
                        "",
                        "departures in each other's way", "Departures that follow another from the same platform too closely, or meet one on single track. One of the two vehicles must wait."),
                figure(
                        "Meetings",
                        today.meetings(),
                        retimed.meetings(),
                        0,
                        "",
                        "expected at platforms, with usual delays", "How often two vehicles can be expected to want the same platform at once on this day, given the usual scatter of delays."),
                figure(
                        "Planned wait",
                        today.waiting(),
                        retimed.waiting(),
                        1,
                        " s",
                        Double.isNaN(today.waiting()) ? "no service is frequent" : "for someone who comes at random", "How long someone who comes to the stop at random waits for a direct trip, on average, if all runs to plan."));
    }

    /** Vehicles and regularity. */
    public List<Content.KeyFigure> costs() {
        return Stream.of(
                        figure(
                                "Vehicles",
                                result.today().vehicles(),
                                result.retimed().vehicles(),
                                0,
                                "",
                                "out at once", "The most vehicles that are in service at the same moment."),
                        figure(
                                "Regularity",
                                100 * result.today().regularity(),
                                100 * result.retimed().regularity(),
                                1,
                                "%",
                                "of slots have their trip", "A slot is a time at which a service would leave if it kept its interval all day. This is the share of slots in which a trip does leave."))
                .limit(Double.isNaN(result.today().regularity()) ? 1 : 2)
                .toList();
    }

    /** Such as "516 → 7". */
    public static Content.KeyFigure figure(
            String label, double today, double retimed, int decimals, String unit, String detail, String explanation) {
        return new Content.KeyFigure(
                label,
                Double.isNaN(today)
                        ? Cell.format(today, 0)
                        : Cell.format(today, decimals) + " → " + Cell.format(retimed, decimals) + unit, detail, explanation);
    }

    public Section rules() {
        RetimingSettings settings = result.settings();
        ScoreSettings score = result.scoreSettings();
        List<String> rules = new ArrayList<>(List.of(
                "A trip moves by " + Cell.plain(settings.maxShift())
                        + " min at most, on all its days. The rules hold on "
                        + Cell.count(result.days(), "distinct day") + ", and none of them gains clashes.",
                "No layover is cut below " + Cell.plain(settings.minLayover())
                        + " min, no more vehicles are out at once, and a through run moves as one. Where the input has no blocks, they are inferred.",
                "A line's trips keep their order. Connections and requirements that hold today still hold.",
                settings.keeps(Rule.SERIES)
                        ? "A series at 10 minutes or more moves as one."
                        : "Waived: a series may lose its clock-face minutes.",
                settings.keeps(Rule.FIRST_OR_LAST)
                        ? "No route's first trip leaves later, and no last trip earlier."
                        : "Waived: first and last trips may move either way.",
                settings.keeps(Rule.PLANNED_CHANGE)
                        ? "Connections that look planned still work. Which ones are planned is a guess from the times."
                        : "Waived: connections that only look planned may break.",
                ScoreReport.method(score),
                "The search lowers the cost from "
                        + Cell.format(result.today().score().cost(), 2) + " to "
                        + Cell.format(result.retimed().score().cost(), 2) + ": the wait in seconds, plus "
                        + Cell.plain(score.perClash())
                        + " for each clash and " + Cell.plain(score.perMeeting())
                        + " for each meeting, per departure."));
        if (!settings.fixedLines().isEmpty() || !settings.pinnedTrips().isEmpty()) {
            rules.add("Pinned: " + Cell.count(settings.pinnedTrips().size(), "trip")
                    + (settings.fixedLines().isEmpty()
                            ? "."
                            : ", and the lines " + String.join(", ", settings.fixedLines()) + "."));
        }
        if (result.today().withOtherModes() + result.retimed().withOtherModes() > 0) {
            rules.add("Other modes at the same platforms add "
                    + ScoreReport.clashes(result.today().withOtherModes()) + " today, and "
                    + Cell.format(result.retimed().withOtherModes(), 0)
                    + " after retiming. The search counts them, and the figures do not.");
        }
        return Section.of("Rules", new Content.Bullets(rules), RetimingTables.connections(result));
    }
}

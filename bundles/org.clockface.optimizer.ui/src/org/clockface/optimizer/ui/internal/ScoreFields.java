package org.clockface.optimizer.ui.internal;

import java.util.Map;
import java.util.function.Function;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.exchange.cells.BoardingsSheet;
import org.clockface.model.values.TimeWindow;
import org.clockface.ui.analysis.Field;
import org.clockface.ui.analysis.SettingsForm;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.ClipboardText;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.osgi.util.NLS;

/** The fields that say how waiting and clashes are scored, and the boardings that weigh the waiting. */
final class ScoreFields {
    private ScoreFields() {}

    static void addTo(SettingsForm form) {
        form.heading(Messages.Scoring);
        Field hours = form.text(Messages.WaitHours, "", Messages.WaitHoursTip, setting(ScoreSettings::hours));
        Field longest = form.text(Messages.LongestWait, "", Messages.WaitLimitTip, setting(ScoreSettings::longestWait));
        Field trips = form.text(Messages.LeastTrips, "", Messages.LeastTripsTip, setting(ScoreSettings::leastTrips));
        Field gap = form.text(Messages.ClashGap, "", Messages.ClashGapTip, setting(ScoreSettings::clashGap));
        Field perClash = form.text(Messages.PerClash, "", Messages.WeightTip, setting(ScoreSettings::perClash));
        Field perMeeting = form.text(Messages.PerMeeting, "", Messages.WeightTip, setting(ScoreSettings::perMeeting));
        form.storeWith(Messages.ChangeRules, plan -> {
            ScoreSettings settings = new ScoreSettings(
                    TimeWindow.parse(hours.text()),
                    longest.number(),
                    trips.number(),
                    gap.integer(),
                    perClash.number(),
                    perMeeting.number(),
                    ScoreSettings.of(plan).boardings());
            settings.validate();
            ScoreSettings.PART.write(plan, settings);
        });
        form.heading(Messages.Boardings);
        form.status(setting(settings -> settings.boardings().isEmpty()
                ? Messages.NoBoardings
                : NLS.bind(Messages.BoardingsCount, settings.boardings().size())));
        form.button(Messages.ImportBoardings, session -> Dialogs.chooseSource(Messages.Boardings)
                .ifPresent(file -> store(session, monitor -> BoardingsSheet.read(file))));
        form.button(Messages.PasteBoardings, session -> {
            String text = ClipboardText.paste(Dialogs.shell());
            store(session, monitor -> BoardingsSheet.readPasted(text));
        });
        form.button(Messages.ClearBoardings, session -> store(session, monitor -> Map.of()));
    }

    private static void store(PlanSession session, Dialogs.Work<Map<String, Double>> reading) {
        Dialogs.attempt(Messages.Boardings, () -> {
            Map<String, Double> boardings = Dialogs.inBackground(reading);
            session.edit(
                    Messages.Boardings,
                    plan -> ScoreSettings.PART.write(
                            plan, ScoreSettings.of(plan).withBoardings(boardings)));
        });
    }

    private static Field.Source setting(Function<ScoreSettings, Object> part) {
        return session -> part.apply(ScoreSettings.of(session.plan()));
    }
}

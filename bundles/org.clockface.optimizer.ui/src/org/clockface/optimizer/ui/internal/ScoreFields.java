package org.clockface.optimizer.ui.internal;

import java.util.Map;
import java.util.function.Function;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.exchange.cells.BoardingsSheet;
import org.clockface.model.text.Texts;
import org.clockface.ui.analysis.Field;
import org.clockface.ui.analysis.SettingsForm;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.ClipboardText;
import org.clockface.ui.widgets.Dialogs;

/** The fields that say how waiting and clashes are scored, and the boardings that weigh the waiting. */
final class ScoreFields {
    private ScoreFields() {}

    static void addTo(SettingsForm form) {
        form.options(ScoreSettings.OPTIONS);
        form.folded(() -> addBoardings(form));
    }

    private static void addBoardings(SettingsForm form) {
        form.heading(Messages.Boardings);
        form.status(setting(settings -> settings.boardings().isEmpty()
                ? Messages.NoBoardings
                : Texts.format(Messages.BoardingsCount, settings.boardings().size())));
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
                    plan -> ScoreSettings.OPTIONS.write(
                            plan, ScoreSettings.of(plan).withBoardings(boardings)));
        });
    }

    private static Field.Source setting(Function<ScoreSettings, Object> part) {
        return session -> part.apply(ScoreSettings.of(session.plan()));
    }
}

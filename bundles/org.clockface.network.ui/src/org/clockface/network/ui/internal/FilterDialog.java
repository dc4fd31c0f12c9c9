package org.clockface.network.ui.internal;

import java.util.concurrent.atomic.AtomicReference;
import org.clockface.network.ui.internal.map.LineFilter;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.FormDialog;
import org.clockface.ui.widgets.LineChoice;

/** Chooses the modes and lines that the map shows. */
final class FilterDialog {
    private FilterDialog() {}

    static void open(PlanSession session) {
        LineFilter filter = LineFilter.of(session);
        AtomicReference<LineChoice> choice = new AtomicReference<>();
        FormDialog dialog = new FormDialog(Messages.FilterTitle, Messages.Show);
        dialog.addRow("", parent -> {
            choice.set(new LineChoice(parent, () -> {}));
            choice.get().show(session.plan(), filter::shows, lines -> "");
            return choice.get().control();
        });
        dialog.open(() -> filter.show(choice.get().checked()::contains));
    }
}

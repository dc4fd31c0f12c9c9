package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.model.Mode;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.plans.PlanSession;
import org.eclipse.swt.widgets.Combo;

/** The fields that choose the trips to look at. All analyses of a plan share them. */
final class ScopeFields {
    private final List<Mode> modes =
            Mode.VALUES.stream().sorted(Comparator.comparing(Mode::getLiteral)).toList();
    private final Field timetable;
    private final Field date;
    private final Field mode;
    private final Field lines;

    private ScopeFields(SettingsForm form) {
        form.heading(Messages.Trips);
        timetable = form.wideChoice(Messages.Timetable, this::listTimetables);
        date = form.text(Messages.Day, Messages.TypicalWeekday, Messages.DayTip, session -> session.scope()
                .date()
                .orElse(null));
        mode = form.choice(
                Messages.Mode,
                Stream.concat(Stream.of(Messages.All), modes.stream().map(Mode::getLiteral))
                        .toList(),
                "",
                session -> session.scope().modes().stream()
                        .findFirst()
                        .map(Mode::getLiteral)
                        .orElse(""));
        lines = form.text(Messages.Lines, Messages.All, Messages.LinesTip, session -> session.scope()
                .lines());
    }

    static void addTo(SettingsForm form, Analysis analysis) {
        ScopeFields fields = new ScopeFields(form);
        fields.date.showInForce(session -> AnalysisRun.of(analysis)
                .flatMap(AnalysisRun::result)
                .map(result -> result.day().day())
                .map(day -> day.date().map(String::valueOf).orElse(day.toString()))
                .orElse(null));
        form.endGroup(fields::store);
    }

    private String listTimetables(PlanSession session) {
        String[] names = session.plan().getTimetables().stream()
                .map(each -> Plans.firstText(each.getName()))
                .toArray(String[]::new);
        Combo combo = (Combo) timetable.control();
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        return session.scope().timetable();
    }

    private void store(PlanSession session) throws InputException {
        Scope scope = new Scope(
                timetable.choice() <= 0 ? "" : timetable.text(),
                ServiceDay.parseDate(date.text()),
                mode.choice() <= 0 ? Set.of() : Set.of(modes.get(mode.choice() - 1)),
                lines.items());
        scope.trips(session.plan());
        session.setScope(scope);
    }
}

package org.clockface.timetable.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clockface.editing.Labels;
import org.clockface.editing.timetable.TimetableComparison;
import org.clockface.editing.timetable.TimetableEdits;
import org.clockface.model.Timetable;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.text.Texts;
import org.clockface.ui.plans.ElementActions;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.SectionPage;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;

/** Adds, duplicates, renames, compares and deletes timetables. */
public record TimetableActions(PlanSession session) {
    public void fill(IMenuManager menu) {
        menu.add(adding(Messages.NewTimetable, TimetableEdits::addTimetable));
        session.timetable().ifPresent(timetable -> {
            menu.add(adding(Messages.DuplicateTimetable, edits -> edits.duplicate(timetable)));
            menu.add(Actions.of(Messages.RenameTimetable, () -> ElementActions.rename(session, timetable)));
            Map<Timetable, String> others = Labels.unique(session.plan().getTimetables());
            others.remove(timetable);
            others.forEach((other, name) -> menu.add(Actions.of(
                    Dialogs.plain(Texts.format(Messages.CompareWith, name)), () -> compare(other, timetable))));
            menu.add(Actions.of(Messages.DeleteTimetable, () -> ElementActions.delete(session, List.of(timetable))));
        });
    }

    private Action adding(String label, Function<TimetableEdits, Timetable> add) {
        return Actions.of(label, () -> {
            if (session.tryBuild(label, builder -> List.of(add.apply(new TimetableEdits(builder))))) {
                session.setTimetable(session.selected(Timetable.class).get(0));
            }
        });
    }

    private void compare(Timetable before, Timetable after) {
        ServiceDay day = ShownTrips.of(session).day();
        SectionPage.open(
                Texts.format(Messages.ComparisonTitle, new Object[] {Labels.of(before), Labels.of(after), day}),
                new TimetableComparison(before, after, day).section());
    }
}

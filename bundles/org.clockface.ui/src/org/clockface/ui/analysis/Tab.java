package org.clockface.ui.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * One tab of a result. Its section is made in the background once the tab is shown.
 *
 * <p>A table's row selects the elements whose ids its key holds, with blanks between them.
 *
 * @param actions what can be done with the selected rows of its last table
 * @param details what shows under that table for a row's key; null for nothing
 * @param isElsewhere what another part of the window shows already; only a saved report has it here
 */
public record Tab(
        String title,
        Dialogs.Work<Section> section,
        List<RowAction> actions,
        Function<String, List<Content>> details,
        Predicate<Content> isElsewhere) {
    /** A button, and its work on the selected rows' keys. */
    public record RowAction(String label, BiConsumer<PlanSession, List<String>> work) {}

    public static Tab of(Section section) {
        return of(section.title(), monitor -> section);
    }

    public static Tab of(String title, Dialogs.Work<Section> section) {
        return new Tab(title, section, List.of(), null, content -> false);
    }

    public static List<Tab> all(List<Section> sections) {
        return sections.stream().map(Tab::of).toList();
    }

    public Tab withAction(String label, BiConsumer<PlanSession, List<String>> work) {
        return new Tab(
                title,
                section,
                Stream.concat(actions.stream(), Stream.of(new RowAction(label, work)))
                        .toList(),
                details,
                isElsewhere);
    }

    public Tab withDetails(Function<String, List<Content>> ofKey) {
        return new Tab(title, section, actions, ofKey, isElsewhere);
    }

    public Tab without(Predicate<Content> shownElsewhere) {
        return new Tab(title, section, actions, details, isElsewhere.or(shownElsewhere));
    }

    Section onScreen(IProgressMonitor monitor) throws InputException {
        Section whole = section.run(monitor);
        return new Section(
                whole.title(),
                whole.contents().stream().filter(isElsewhere.negate()).toList());
    }
}

package org.clockface.simulation.ui.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.simulation.DwellRule;
import org.clockface.simulation.Incident;
import org.clockface.simulation.SimulationSettings;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.EditTable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** Lists and edits the planned disturbances and the dwells of single platforms and vehicle types. */
public final class ConditionsView extends ViewPart {
    private Label hint;
    private EditTable table;
    private SimulationSettings shown = SimulationSettings.DEFAULT;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        Composite buttons = Controls.buttonRow(parent);
        Button add = Controls.menuButton(buttons, Messages.Add, menu -> {
            menu.add(Actions.of(
                    Messages.AddStandstill, () -> ask(dialogs -> dialogs.incident(Incident.Kind.STANDSTILL, -1))));
            menu.add(Actions.of(
                    Messages.AddSlowLink, () -> ask(dialogs -> dialogs.incident(Incident.Kind.SLOW_LINK, -1))));
            menu.add(Actions.of(Messages.AddDwell, () -> ask(dialogs -> dialogs.dwell(-1))));
        });
        OpenPlans.enableWithPlan(add);
        hint = Controls.paragraph(parent, Messages.NoConditions);
        table = new EditTable(parent, problem -> {});
        table.enable(Controls.button(buttons, Messages.Edit, this::edit), rows -> true);
        table.enable(Controls.button(buttons, Messages.Remove, this::remove), rows -> true);
        table.addColumn(Messages.Conditions, 600, null);
        table.viewer().addDoubleClickListener(event -> edit());
        OpenPlans.followWhenShown(table.viewer().getControl(), EnumSet.of(PlanSession.Change.PLAN), this::refresh);
    }

    private void refresh() {
        try {
            shown = OpenPlans.active().isPresent()
                    ? SimulationSettings.of(OpenPlans.active().get().plan())
                    : SimulationSettings.DEFAULT;
        } catch (InputException e) {
            // The result view reports settings that cannot be read.
            shown = SimulationSettings.DEFAULT;
        }
        Controls.show(hint, shown.incidents().isEmpty() && shown.dwells().isEmpty());
        table.show(Stream.concat(
                        shown.incidents().stream().map(Incident::describe),
                        shown.dwells().stream().map(DwellRule::describe))
                .map(List::of)
                .toList());
    }

    private void ask(Consumer<ConditionDialogs> which) {
        OpenPlans.active()
                .ifPresent(session ->
                        Dialogs.attempt(Messages.Conditions, () -> which.accept(new ConditionDialogs(session))));
    }

    private void edit() {
        int incidents = shown.incidents().size();
        table.selected().stream()
                .findFirst()
                .ifPresent(row -> ask(
                        row < incidents
                                ? dialogs -> dialogs.incident(
                                        shown.incidents().get(row).kind(), row)
                                : dialogs -> dialogs.dwell(row - incidents)));
    }

    private void remove() {
        List<Integer> rows = table.selected();
        SimulationSettings rest = shown.withIncidents(without(shown.incidents(), rows, 0))
                .withDwells(without(shown.dwells(), rows, shown.incidents().size()));
        OpenPlans.active()
                .filter(session -> !rows.isEmpty())
                .ifPresent(session ->
                        session.tryEdit(Messages.Change, plan -> SimulationSettings.OPTIONS.write(plan, rest)));
    }

    private static <T> List<T> without(List<T> items, List<Integer> rows, int firstRow) {
        return IntStream.range(0, items.size())
                .filter(i -> !rows.contains(firstRow + i))
                .mapToObj(items::get)
                .toList();
    }

    @Override
    public void setFocus() {
        table.viewer().getControl().setFocus();
    }
}

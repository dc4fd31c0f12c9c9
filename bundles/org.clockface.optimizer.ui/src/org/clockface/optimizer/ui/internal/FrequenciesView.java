package org.clockface.optimizer.ui.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.TypedText;
import org.clockface.model.edit.Plans;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.text.Texts;
import org.clockface.optimizer.derive.PeriodicRoute;
import org.clockface.optimizer.derive.RouteGroup;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.EditTable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** The derived problem's variants. How often a direction runs, and over which stop pattern, can be changed. */
public final class FrequenciesView extends ViewPart {
    private static final int MAX_TRIPS = 60;

    /** A direction, and one of its routes; null where it is left out. */
    private record Row(RouteGroup group, PeriodicRoute route) {}

    private EditTable table;
    private Label message;
    private List<Row> rows = List.of();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 3).applyTo(parent);
        message = Controls.paragraph(parent, "");
        table = new EditTable(parent, text -> say("⚠ " + text));
        table.addColumn(Messages.Variant, 70, null);
        table.addColumn(Messages.Route, 300, null);
        table.addColumn(Messages.RunTime, 80, null);
        table.addColumn(Messages.Today, 96, null);
        table.addColumn(Messages.Frequency, 130, (row, text) -> {
            Integer trips =
                    text.isEmpty() ? null : Integer.valueOf((int) Math.round(TypedText.number(text, 0, MAX_TRIPS)));
            Settings.checkedEdit(
                    Messages.Frequency,
                    edits -> edits.withFrequency(rows.get(row).group().id(), trips));
        });
        table.viewer().getTable().addListener(SWT.Selection, event -> OpenPlans.active()
                .ifPresent(session -> session.select(table.selected().stream()
                        .map(rows::get)
                        .map(row -> row.route() == null
                                ? row.group().patterns().get(0)
                                : row.route().variant())
                        .map(VariantData::id)
                        .map(Plans.index(session.plan())::get)
                        .filter(Objects::nonNull)
                        .toList())));
        Actions.contextMenu(table.viewer().getControl(), menu -> table.selected().stream()
                .map(rows::get)
                .filter(row -> row.route() != null)
                .findFirst()
                .ifPresent(row -> IntStream.range(0, row.group().patterns().size())
                        .forEach(pattern -> menu.add(Actions.of(
                                Dialogs.plain(Texts.format(
                                        Messages.RunAs,
                                        describe(row.group().patterns().get(pattern)))),
                                () -> Dialogs.attempt(
                                        Messages.Route,
                                        () -> Settings.checkedEdit(
                                                Messages.ChangeRoute,
                                                edits -> edits.withPattern(
                                                        row.route().id(), pattern))))))));
        OpenPlans.followWhenShown(
                table.viewer().getControl(),
                EnumSet.of(PlanSession.Change.RESULTS, PlanSession.Change.PLAN),
                this::refresh);
    }

    static String describe(VariantData variant) {
        return Texts.format(
                Messages.Stops,
                variant.station(0).name(),
                variant.station(variant.lastCall()).name(),
                variant.calls().size());
    }

    private void refresh() {
        rows = Settings.result().stream()
                .flatMap(result -> result.derived().groups().stream())
                .flatMap(group -> group.routes().isEmpty()
                        ? Stream.of(new Row(group, null))
                        : group.routes().stream().map(route -> new Row(group, route)))
                .toList();
        say(Messages.VariantsNote);
        table.show(rows.stream()
                .map(row -> {
                    boolean isFirst = row.route() == null
                            || row.route().id().equals(row.group().id());
                    return List.of(
                            row.route() == null ? row.group().id() : row.route().id(),
                            describe(
                                    row.route() == null
                                            ? row.group().patterns().get(0)
                                            : row.route().variant()),
                            row.route() == null
                                    ? ""
                                    : Texts.plain(
                                            row.route().timing().arrivals().last() / 60.0),
                            isFirst && Double.isFinite(row.group().headway())
                                    ? Texts.fixed(row.group().headway(), 1)
                                    : "",
                            isFirst ? String.valueOf(row.group().routes().size()) : "");
                })
                .toList());
    }

    @Override
    public void setFocus() {
        table.viewer().getControl().setFocus();
    }

    private void say(String text) {
        message.setText(Dialogs.plain(text));
        message.requestLayout();
    }
}

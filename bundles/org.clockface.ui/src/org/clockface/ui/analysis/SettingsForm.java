package org.clockface.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.options.Option;
import org.clockface.model.options.OptionSet;
import org.clockface.model.options.Settings;
import org.clockface.model.options.ValueType;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanEdit;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Page;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Fields on the active plan. Leaving one stores its group; bad text stays in place, with the reason above the form. */
public final class SettingsForm {
    /** Stores a group's fields. */
    @FunctionalInterface
    interface Store {
        void store(PlanSession session) throws InputException;
    }

    private record Group(List<Field> fields, Store store) {}

    private final Composite root;
    private final Composite main;
    private final Composite folded;
    private Composite grid;
    private final List<Field.Source> notices = new ArrayList<>();
    private final Consumer<String> showProblem;
    private final List<Group> groups = new ArrayList<>();
    private final List<Field> ungrouped = new ArrayList<>();
    private PlanSession loadedFrom;
    private boolean isStoring;

    SettingsForm(Page page, Consumer<String> showProblem) {
        this.showProblem = showProblem;
        root = new Composite(page.body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(root);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(root);
        main = newGrid();
        Link toggle = new Link(root, SWT.NONE);
        GridDataFactory.fillDefaults().indent(0, 6).applyTo(toggle);
        folded = newGrid();
        grid = main;
        Consumer<Boolean> unfold = isOpen -> {
            toggle.setText("<a>" + (isOpen ? Messages.FewerSettings : Messages.MoreSettings) + "</a>");
            Controls.show(folded, isOpen);
            page.reflow();
        };
        toggle.addListener(SWT.Selection, event -> unfold.accept(!folded.getVisible()));
        unfold.accept(false);
    }

    private Composite newGrid() {
        Composite made = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(6, 3)
                .applyTo(made);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(made);
        return made;
    }

    /** What the work adds stands behind "More settings". */
    public void folded(Runnable adding) {
        Composite before = grid;
        grid = folded;
        adding.run();
        grid = before;
    }

    /** A field for each option of the set, in the place that it declares. Together they are stored as one undo step. */
    public <S extends Settings> Map<Option<?>, Field> options(OptionSet<S> set) {
        notices.add(session -> String.join(" ", set.warnings(session.plan())));
        return options(set, set.options());
    }

    public <S extends Settings> Map<Option<?>, Field> options(OptionSet<S> set, List<Option<?>> options) {
        Map<Option<?>, Field> fields = new LinkedHashMap<>();
        Consumer<Option.Place> addAll = place -> {
            List<Option<?>> here =
                    options.stream().filter(option -> option.place() == place).toList();
            if (!here.isEmpty()) {
                heading(set.title());
            }
            here.forEach(
                    option -> fields.put(option, field(option, session -> set.show(set.read(session.plan()), option))));
        };
        addAll.accept(Option.Place.MAIN);
        folded(() -> addAll.accept(Option.Place.FOLDED));
        storeWith(Messages.ChangeSettings, plan -> {
            S settings = set.read(plan);
            for (Option<?> option : fields.keySet()) {
                if (fields.get(option).isChanged()) {
                    settings =
                            set.withTyped(settings, option, fields.get(option).text(), plan);
                }
            }
            settings.validate();
            set.write(plan, settings);
        });
        return fields;
    }

    private Field field(Option<?> option, Field.Source source) {
        if (option.type() == ValueType.SWITCH) {
            return check(option.label(), option.description(), source);
        }
        return option.type().choices().isEmpty()
                ? text(option.label(), option.isOptional() ? option.defaultText() : "", option.description(), source)
                : choice(
                        option.label(),
                        Stream.concat(
                                        Stream.of(option.defaultText()).filter(any -> option.isOptional()),
                                        option.type().choices().stream())
                                .toList(),
                        option.description(),
                        source);
    }

    public void heading(String text) {
        Label label = note(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = 8;
    }

    public Label note(String text) {
        return wide(Controls.paragraph(grid, text));
    }

    /** A line of text that follows the plan. */
    public void status(Field.Source source) {
        Text text = wide(new Text(grid, SWT.READ_ONLY));
        groups.add(new Group(List.of(new Field(text, source)), session -> {}));
    }

    /** The hint shows while the field is empty. */
    public Field text(String label, String hint, String tooltip, Field.Source source) {
        label(label, tooltip);
        Text text = new Text(grid, SWT.BORDER);
        text.setMessage(hint);
        return add(text, tooltip, source, SWT.FocusOut, SWT.DefaultSelection);
    }

    public Field choice(String label, List<String> choices, String tooltip, Field.Source source) {
        label(label, tooltip);
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        return add(combo, tooltip, source, SWT.Selection);
    }

    /** A choice of names that the user has given, which may be long and differ only at their end. */
    Field wideChoice(String label, Field.Source source) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        Field field = add(combo, label, source, SWT.Selection);
        wide(combo);
        return field;
    }

    public Field check(String label, String tooltip, Field.Source source) {
        Button box = Controls.checkBox(grid);
        box.setText(label);
        Field field = add(box, tooltip, source, SWT.Selection);
        wide(box);
        return field;
    }

    public void button(String label, Consumer<PlanSession> work) {
        GridDataFactory.fillDefaults()
                .hint(60, SWT.DEFAULT)
                .applyTo(Controls.button(grid, label, () -> OpenPlans.active().ifPresent(work)));
    }

    private void label(String text, String tooltip) {
        Label label = Controls.paragraph(grid, text);
        label.setToolTipText(tooltip);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
    }

    private Field add(Control control, String tooltip, Field.Source source, int... events) {
        control.setToolTipText(tooltip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        Arrays.stream(events).forEach(type -> control.addListener(type, event -> commit()));
        Field field = new Field(control, source);
        ungrouped.add(field);
        return field;
    }

    private static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Ends a group: the fields added since the last one are stored by this edit, as one undo step. */
    public void storeWith(String undoLabel, PlanEdit edit) {
        endGroup(session -> session.edit(undoLabel, edit));
    }

    void endGroup(Store store) {
        groups.add(new Group(List.copyOf(ungrouped), store));
        ungrouped.clear();
    }

    void load() {
        if (isStoring) {
            return;
        }
        loadedFrom = OpenPlans.active().orElse(null);
        Controls.show(root, loadedFrom != null);
        showProblem.accept("");
        try {
            for (Group group : loadedFrom == null ? List.<Group>of() : groups) {
                for (Field field : group.fields()) {
                    field.load(loadedFrom);
                }
            }
            List<String> said = new ArrayList<>();
            for (Field.Source notice : loadedFrom == null ? List.<Field.Source>of() : notices) {
                said.add(notice.read(loadedFrom).toString());
            }
            showProblem.accept(String.join(" ", said).strip());
        } catch (InputException e) {
            showProblem.accept(e.getMessage());
        }
    }

    /** Follows a new result, and leaves what is being typed alone. */
    void loadInForce() {
        try {
            for (Group group : loadedFrom == null || loadedFrom.isClosed() ? List.<Group>of() : groups) {
                for (Field field : group.fields()) {
                    field.loadInForce(loadedFrom);
                }
            }
        } catch (InputException e) {
            showProblem.accept(e.getMessage());
        }
    }

    /** Returns whether all that is typed could be stored. */
    boolean commit() {
        if (loadedFrom == null || loadedFrom.isClosed() || isStoring) {
            return true;
        }
        isStoring = true;
        try {
            for (Group group : groups) {
                if (group.fields().stream().anyMatch(Field::isChanged)) {
                    group.store().store(loadedFrom);
                }
            }
        } catch (InputException e) {
            showProblem.accept(e.getMessage());
            return false;
        } finally {
            isStoring = false;
        }
        load();
        return true;
    }

    /** One that takes a row of its own. */
    public void wideButton(String label, Consumer<PlanSession> work) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(Controls.button(grid, label, () -> OpenPlans.active().ifPresent(work)));
    }
}

package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.analysis.Tab;
import org.clockface.ui.widgets.Page;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Finds what is on screen by its text, and uses it through SWT's events. */
final class Widgets {
    private Widgets() {}

    static <T> Stream<T> all(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return !root.isVisible()
                ? Stream.empty()
                : type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    /** The text of all labels and buttons. */
    static String texts(Control root) {
        return Stream.concat(
                        all(root, Label.class).map(Label::getText),
                        all(root, Button.class).map(Button::getText))
                .collect(Collectors.joining("\n"));
    }

    static void press(Control root, String text) {
        Supplier<Optional<Button>> found = () -> all(root, Button.class)
                .filter(each -> text.equals(each.getText().replace("&", "")))
                .findFirst();
        // A result's buttons are away while it follows an edit.
        if (found.get().isEmpty()) {
            Workbench.waitFor("the button " + text + " in " + root.getShell().getText(), () -> found.get()
                    .isPresent());
        }
        Button button = found.get().orElseThrow();
        assertTrue(button.isEnabled(), text + " is disabled");
        button.notifyListeners(SWT.Selection, new Event());
        Workbench.settle();
    }

    /** The control that follows the label. */
    static <T extends Control> T field(Control root, String label, Class<T> type) {
        Label found = all(root, Label.class)
                .filter(each -> label.equals(each.getText().replace("&", "")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No label " + label + " in " + texts(root)));
        List<Control> siblings = List.of(found.getParent().getChildren());
        return type.cast(siblings.get(siblings.indexOf(found) + 1));
    }

    /** Types into the field and presses Enter. */
    static void enter(Control root, String label, String text) {
        Text field = field(root, label, Text.class);
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        Workbench.settle();
    }

    static void mouse(Control control, int type, MapPoint at, int stateMask) {
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = stateMask;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    static void click(Control control, MapPoint at) {
        drag(control, at, at, 0);
    }

    static void drag(Control control, MapPoint from, MapPoint to, int keys) {
        mouse(control, SWT.MouseMove, from, keys);
        mouse(control, SWT.MouseDown, from, keys);
        if (!from.equals(to)) {
            mouse(
                    control,
                    SWT.MouseMove,
                    from.plus((to.x() - from.x()) / 2, (to.y() - from.y()) / 2),
                    keys | SWT.BUTTON1);
            mouse(control, SWT.MouseMove, to, keys | SWT.BUTTON1);
        }
        mouse(control, SWT.MouseUp, to, keys | SWT.BUTTON1);
        Workbench.settle();
    }

    /** Picks an item of a button's menu. */
    static void choose(Control root, String button, String item) {
        pick(
                all(root, Button.class)
                        .filter(each -> button.equals(each.getText()))
                        .findFirst()
                        .orElseThrow()
                        .getMenu(),
                item);
    }

    private static void pick(Menu menu, String item) {
        menu.notifyListeners(SWT.Show, new Event());
        Arrays.stream(menu.getItems())
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static CTabFolder resultTabs(Control root) {
        Supplier<Optional<CTabFolder>> tabs = () -> all(root, CTabFolder.class)
                .filter(folder -> folder.getItemCount() > 0 && folder.getItem(0).getData() instanceof Tab)
                .findFirst();
        Workbench.waitFor("a result", () -> tabs.get().isPresent());
        return tabs.get().orElseThrow();
    }

    /** Returns its contents, once they are made. */
    static Control showTab(Control root, String title) {
        CTabFolder tabs = resultTabs(root);
        if (Arrays.stream(tabs.getItems()).noneMatch(item -> item.getText().equals(title))) {
            pick(tabs.getTopRight().getMenu(), title);
        }
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow());
        tabs.notifyListeners(SWT.Selection, new Event());
        Workbench.waitFor(title, () -> all(tabs, Page.class).findAny().isPresent());
        return tabs.getSelection().getControl();
    }

    static Table tableOfTab(Control root, String title) {
        return all(showTab(root, title), Table.class).findFirst().orElseThrow();
    }

    /** The first whose first column has that header. */
    static Table table(Control root, String header) {
        return all(root, Table.class)
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals(header))
                .findFirst()
                .orElseThrow();
    }

    static void select(Table table, int row) {
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, new Event());
        Workbench.settle();
    }

    /** Clicks the cell, types, and presses Enter. */
    static void editCell(Table table, int row, int column, String text) {
        select(table, row);
        Rectangle cell = table.getItem(row).getBounds(column);
        mouse(table, SWT.MouseDown, new MapPoint(cell.x + 3, cell.y + 3), 0);
        Text editor = all(table, Text.class).findFirst().orElseThrow();
        editor.setText(text);
        editor.notifyListeners(SWT.DefaultSelection, new Event());
        Workbench.settle();
    }

    static void unfoldSettings(Control root) {
        all(root, Link.class)
                .filter(link -> link.getText().contains("More settings"))
                .toList()
                .forEach(link -> link.notifyListeners(SWT.Selection, new Event()));
        Workbench.settle();
    }
}

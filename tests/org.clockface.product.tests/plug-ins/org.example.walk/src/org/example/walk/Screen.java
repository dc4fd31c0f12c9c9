package org.example.walk;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;

/** Looks at the workbench from another thread, and changes nothing in it. */
final class Screen {
    private static final long PATIENCE_MILLIS = 90_000;
    private static final int STEADY_ANSWERS = 4;
    private static final int ARROW_PIXELS = 36;

    private Screen() {}

    static <T> T read(Supplier<T> question) {
        try {
            return CompletableFuture.supplyAsync(question, Display.getDefault()::asyncExec)
                    .get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError("The workbench has not answered", e);
        }
    }

    static void pause(int millis) {
        LockSupport.parkNanos(millis * 1_000_000L);
    }

    static void waitFor(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!read(condition::getAsBoolean)) {
            if (System.currentTimeMillis() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ". On screen: " + read(Screen::texts));
            }
            pause(40);
        }
    }

    static void waitForText(String text) {
        waitFor(text, () -> texts().contains(text));
    }

    /** Waits until it has the same answer several times in a row, so that what is still moving is not clicked. */
    static <T> T find(String what, Supplier<Optional<T>> search) {
        List<T> seen = new ArrayList<>();
        waitFor(what, () -> {
            Optional<T> found = search.get();
            seen.removeIf(earlier -> !found.equals(Optional.of(earlier)));
            found.ifPresent(seen::add);
            return seen.size() >= STEADY_ANSWERS;
        });
        return seen.get(seen.size() - 1);
    }

    /** The controls that show in the active window or dialog. */
    static <T> Stream<T> all(Class<T> type) {
        return Stream.ofNullable(Display.getCurrent().getActiveShell())
                .flatMap(Screen::within)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> within(Control control) {
        return !control.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Arrays.stream(parent.getChildren()).flatMap(Screen::within)
                                : Stream.empty());
    }

    static String plain(String text) {
        return LegacyActionTools.removeMnemonics(text);
    }

    static String texts() {
        return Stream.concat(
                        all(Label.class).map(Label::getText), all(Button.class).map(Button::getText))
                .map(Screen::plain)
                .collect(Collectors.joining("\n"));
    }

    static Point centre(Control control, Rectangle area) {
        return control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
    }

    /** The button, tool or tab with that text. */
    static Point place(String text) {
        return find(text, () -> Stream.of(
                        all(Button.class)
                                .filter(button -> button.isEnabled()
                                        && plain(button.getText()).equals(text))
                                .map(button ->
                                        button.toDisplay(Math.min(20, button.getSize().x / 2), button.getSize().y / 2)),
                        all(ToolBar.class)
                                .flatMap(bar -> Arrays.stream(bar.getItems()))
                                .filter(item -> item.getText().strip().equals(text))
                                .map(item -> centre(item.getParent(), item.getBounds())),
                        all(CTabFolder.class)
                                .flatMap(folder -> Arrays.stream(folder.getItems()))
                                .filter(item ->
                                        item.isShowing() && item.getText().equals(text))
                                .map(item -> centre(item.getParent(), item.getBounds())))
                .flatMap(places -> places)
                .findFirst());
    }

    static Optional<Point> link(String text) {
        return all(Link.class)
                .filter(link -> link.getText().contains(text))
                .findFirst()
                .map(link -> link.toDisplay(20, link.getSize().y / 2));
    }

    /** The field after that label. */
    static Point field(String label) {
        return find(label, () -> all(Label.class)
                .filter(each -> plain(each.getText()).equals(label))
                .findFirst()
                .map(found -> {
                    List<Control> siblings = List.of(found.getParent().getChildren());
                    return siblings.get(siblings.indexOf(found) + 1).toDisplay(14, 12);
                }));
    }

    /** The check box of the top row of a tree that starts so. */
    static Point row(String start) {
        return find(start, () -> all(Tree.class)
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .map(item -> item.getParent()
                        .toDisplay(item.getBounds().x - 12, item.getBounds().y + item.getBounds().height / 2)));
    }

    /** The top row of the first table that has rows. */
    static Point firstRow() {
        return find("a row", () -> all(Table.class)
                .filter(table -> table.getItemCount() > 0)
                .findFirst()
                .map(table -> centre(table, table.getItem(0).getBounds(0))));
    }

    /** Saves a picture of the screen, and fails where a text on it is cut off. */
    static void look(Path picture) {
        pause(700);
        save(picture);
        List<String> cut = read(() ->
                all(Control.class).flatMap(control -> cutText(control).stream()).toList());
        if (!cut.isEmpty()) {
            throw new AssertionError("Cut off in " + picture + ": " + cut);
        }
    }

    private static Optional<String> cutText(Control control) {
        if (control instanceof Text text && text.getText().isEmpty()) {
            GC canvas = new GC(text);
            int width = canvas.textExtent(text.getMessage()).x;
            canvas.dispose();
            return Optional.of(text.getMessage()).filter(hint -> width + 16 > text.getSize().x);
        }
        // A real feed has names that are longer than any list.
        if (control instanceof Combo combo && System.getenv("WALK_FEED") == null) {
            GC canvas = new GC(combo);
            int width = canvas.textExtent(combo.getText()).x;
            canvas.dispose();
            return Optional.of(combo.getText()).filter(choice -> width + ARROW_PIXELS > combo.getSize().x);
        }
        if (control instanceof CTabFolder tabs) {
            return Arrays.stream(tabs.getItems())
                    .filter(tab -> tab.isShowing() && !tab.getShowClose() && isShortened(tab))
                    .map(CTabItem::getText)
                    .findFirst();
        }
        String text = control instanceof Label label
                ? label.getText()
                : control instanceof Button button ? button.getText() : "";
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Point needed = control.computeSize(
                control instanceof Label && (control.getStyle() & SWT.WRAP) != 0 ? control.getSize().x : SWT.DEFAULT,
                SWT.DEFAULT);
        return Optional.of(text)
                .filter(unused ->
                        needed.x > control.getSize().x + 2 || needed.y > control.getSize().y + 2 || juts(control));
    }

    /** Only SWT's own field tells what it has drawn. */
    private static boolean isShortened(CTabItem tab) {
        try {
            Field drawn = CTabItem.class.getDeclaredField("shortenedText");
            drawn.setAccessible(true);
            return drawn.get(tab) != null && !tab.getText().equals(drawn.get(tab));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** Below the edge of what scrolls, a control is only out of view. */
    private static boolean juts(Control control) {
        Point corner = control.toDisplay(control.getSize());
        boolean scrolls = false;
        for (Composite parent = control.getParent();
                parent != null;
                parent = parent == control.getShell() ? null : parent.getParent()) {
            scrolls |= parent instanceof ScrolledComposite;
            Point edge = parent.toDisplay(parent.getSize());
            if (corner.x > edge.x + 2 || corner.y > edge.y + 2 && !scrolls) {
                return true;
            }
        }
        return false;
    }

    static void save(Path picture) {
        ImageLoader file = new ImageLoader();
        file.data = new ImageData[] {
            read(() -> {
                Display display = Display.getCurrent();
                Image image = new Image(display, display.getBounds().width, display.getBounds().height);
                GC screen = new GC(display);
                screen.copyArea(image, 0, 0);
                screen.dispose();
                ImageData pixels = image.getImageData();
                image.dispose();
                return pixels;
            })
        };
        file.save(picture.toString(), SWT.IMAGE_PNG);
    }
}

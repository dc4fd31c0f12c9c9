package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clockface.model.io.InputException;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The tabs of a result: the first two, and a third that "More" chooses among the rest. The chosen tab and its selected rows stay from one result to the next. */
final class ResultTabs {
    private static final int FIXED_TABS = 2;

    private final CTabFolder folder;
    private final ToolBar more;
    private List<Tab> further = List.of();
    private final Map<String, Set<String>> selectedKeys = new HashMap<>();
    private String chosen = "";

    ResultTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP);
        folder.setMinimumCharacters(30);
        // The dark theme's style sheet would undo that.
        folder.setData("org.eclipse.e4.ui.css.CssClassName", "results");
        folder.addListener(SWT.Selection, event -> fill(folder.getSelection()));
        more = new ToolBar(folder, SWT.FLAT);
        ToolItem button = new ToolItem(more, SWT.PUSH);
        button.setText(Messages.MoreTabs);
        Actions.contextMenu(
                more,
                menu -> further.forEach(
                        tab -> menu.add(Actions.of(Dialogs.plain(tab.title()), () -> showFurther(tab)))));
        button.addListener(SWT.Selection, event -> {
            more.getMenu().setLocation(more.toDisplay(0, more.getSize().y));
            more.getMenu().setVisible(true);
        });
        folder.setTopRight(more);
    }

    CTabFolder control() {
        return folder;
    }

    void show(List<Tab> tabs) {
        String wanted = chosen;
        Arrays.stream(folder.getItems()).forEach(item -> item.setData(null));
        Arrays.stream(folder.getItems()).forEach(ResultTabs::remove);
        further = tabs.stream().skip(FIXED_TABS).toList();
        more.getItem(0).setEnabled(further.size() > 1);
        tabs.stream().limit(FIXED_TABS).forEach(this::add);
        further.stream()
                .min(Comparator.comparing(tab -> !tab.title().equals(wanted)))
                .ifPresent(this::add);
        Arrays.stream(folder.getItems())
                .min(Comparator.comparing(
                        item -> !((Tab) item.getData()).title().equals(wanted)))
                .ifPresent(this::select);
    }

    private void showFurther(Tab tab) {
        CTabItem old = folder.getItem(FIXED_TABS);
        select(add(tab));
        remove(old);
    }

    private CTabItem add(Tab tab) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(Dialogs.plain(tab.title()));
        item.setData(tab);
        return item;
    }

    private void select(CTabItem item) {
        folder.setSelection(item);
        fill(item);
    }

    private static void remove(CTabItem item) {
        Control page = item.getControl();
        item.dispose();
        Optional.ofNullable(page).ifPresent(Control::dispose);
    }

    private void fill(CTabItem item) {
        if (item == null || !(item.getData() instanceof Tab tab)) {
            return;
        }
        chosen = tab.title();
        if (item.getControl() != null) {
            return;
        }
        Composite page = new Composite(folder, SWT.NONE);
        page.setLayout(new FillLayout());
        Label waiting = new Label(page, SWT.NONE);
        waiting.setText(Messages.Running);
        item.setControl(page);
        Display display = folder.getDisplay();
        Job job = Job.createSystem(tab.title(), monitor -> {
            Section section = make(tab, monitor);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!page.isDisposed()) {
                        waiting.dispose();
                        new TabPage(page, tab, selectedKeys.computeIfAbsent(tab.title(), title -> new HashSet<>()))
                                .show(section);
                        page.layout(true, true);
                    }
                });
            }
        });
        page.addListener(SWT.Dispose, event -> job.cancel());
        job.schedule();
    }

    private static Section make(Tab tab, IProgressMonitor monitor) {
        try {
            return tab.onScreen(monitor);
        } catch (InputException e) {
            return Section.of(tab.title(), new Content.Caution(e.getMessage()));
        }
    }
}

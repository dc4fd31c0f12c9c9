package org.clockface.ui.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.clockface.model.io.InputException;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.ui.internal.Messages;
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

/** The tabs of a result. The chosen tab and its selected rows stay from one result to the next. */
final class ResultTabs {
    private final CTabFolder folder;
    private final Map<String, Set<String>> selectedKeys = new HashMap<>();
    private String chosen = "";

    ResultTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP);
        folder.setMinimumCharacters(30);
        // The dark theme's style sheet would undo that.
        folder.setData("org.eclipse.e4.ui.css.CssClassName", "results");
        folder.addListener(SWT.Selection, event -> fill(folder.getSelection()));
    }

    CTabFolder control() {
        return folder;
    }

    void show(List<Tab> tabs) {
        List<Control> pages = Arrays.stream(folder.getItems())
                .map(CTabItem::getControl)
                .filter(Objects::nonNull)
                .toList();
        Arrays.stream(folder.getItems()).forEach(item -> item.setData(null));
        Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
        pages.forEach(Control::dispose);
        for (Tab tab : tabs) {
            CTabItem item = new CTabItem(folder, SWT.NONE);
            item.setText(Dialogs.plain(tab.title()));
            item.setData(tab);
        }
        if (!tabs.isEmpty()) {
            folder.setSelection(
                    Math.max(0, tabs.stream().map(Tab::title).toList().indexOf(chosen)));
            fill(folder.getSelection());
        }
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
            return tab.section().run(monitor);
        } catch (InputException e) {
            return Section.of(tab.title(), new Content.Caution(e.getMessage()));
        }
    }
}

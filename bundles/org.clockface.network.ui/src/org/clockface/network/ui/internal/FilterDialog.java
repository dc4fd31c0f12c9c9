package org.clockface.network.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.edit.Plans;
import org.clockface.network.ui.internal.map.LineFilter;
import org.clockface.network.ui.internal.outline.OutlineNodes;
import org.clockface.network.ui.internal.outline.TreeContents;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.FormDialog;
import org.eclipse.jface.viewers.CheckboxTreeViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Chooses the modes and lines that the map shows. */
final class FilterDialog {
    private CheckboxTreeViewer tree;

    private FilterDialog() {}

    static void open(PlanSession session) {
        Map<Mode, List<Line>> byMode = Plans.sortedLines(session.plan()).stream()
                .collect(Collectors.groupingBy(Line::getMode, TreeMap::new, Collectors.toList()));
        LineFilter filter = LineFilter.of(session);
        FilterDialog choice = new FilterDialog();
        FormDialog dialog = new FormDialog(Messages.FilterTitle, Messages.Show);
        dialog.addRow("", parent -> choice.createTree(parent, byMode, filter));
        dialog.open(() -> filter.show(Set.of(choice.tree.getCheckedElements())::contains));
    }

    private Control createTree(Composite parent, Map<Mode, List<Line>> byMode, LineFilter filter) {
        tree = new CheckboxTreeViewer(parent, SWT.BORDER);
        tree.setContentProvider(new TreeContents(
                node -> node == byMode
                        ? List.copyOf(byMode.keySet())
                        : node instanceof Mode mode ? byMode.get(mode) : List.of(),
                node -> node instanceof Line line ? line.getMode() : null));
        tree.setLabelProvider(LabelProvider.createTextProvider(
                node -> node instanceof Line line ? OutlineNodes.describe(line) : ((Mode) node).getLiteral()));
        tree.setInput(byMode);
        tree.expandAll();
        tree.setCheckedElements(byMode.values().stream()
                .flatMap(List::stream)
                .filter(filter::shows)
                .toArray());
        Runnable showModes = () -> byMode.forEach((mode, lines) -> {
            long shown = lines.stream().filter(tree::getChecked).count();
            tree.setChecked(mode, shown > 0);
            tree.setGrayed(mode, shown > 0 && shown < lines.size());
        });
        tree.addCheckStateListener(event -> {
            tree.setSubtreeChecked(event.getElement(), event.getChecked());
            showModes.run();
        });
        showModes.run();
        if (byMode.size() > 1) {
            tree.collapseAll();
        }
        return tree.getControl();
    }
}

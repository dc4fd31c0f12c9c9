package org.clockface.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.clockface.report.output.TextReport;
import org.clockface.ui.internal.Messages;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** A tree of a plan's modes and their lines, each with a check box. */
public final class LineChoice {
    private static final int MAX_LINES_UNFOLDED = 8;

    private final Tree tree;

    public LineChoice(Composite parent, Runnable changed) {
        tree = new Tree(parent, SWT.BORDER | SWT.CHECK);
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TreeItem item) {
                Arrays.stream(item.getItems()).forEach(line -> line.setChecked(item.getChecked()));
                followLines(Objects.requireNonNullElse(item.getParentItem(), item));
                changed.run();
            }
        });
    }

    public Control control() {
        return tree;
    }

    /** The note on a line, or on the lines of a mode, follows its name. */
    public void show(Plan plan, Predicate<Line> isChecked, Function<List<Line>, String> note) {
        tree.removeAll();
        Plans.sortedLines(plan).stream()
                .collect(Collectors.groupingBy(Line::getMode, TreeMap::new, Collectors.toList()))
                .forEach((mode, lines) -> {
                    TreeItem group = new TreeItem(tree, SWT.NONE);
                    group.setText(
                            Texts.format(Messages.LinesCount, mode.getLiteral(), lines.size(), note.apply(lines)));
                    for (Line line : lines) {
                        TreeItem item = new TreeItem(group, SWT.NONE);
                        item.setText(TextReport.printable(Labels.withLongName(line)) + note.apply(List.of(line)));
                        item.setData(line);
                        item.setChecked(isChecked.test(line));
                    }
                    followLines(group);
                });
        if (tree.getItemCount() > 0) {
            tree.getItem(0)
                    .setExpanded(tree.getItemCount() == 1 || tree.getItem(0).getItemCount() <= MAX_LINES_UNFOLDED);
        }
    }

    private static void followLines(TreeItem group) {
        long checked =
                Arrays.stream(group.getItems()).filter(TreeItem::getChecked).count();
        group.setChecked(checked > 0);
        group.setGrayed(checked > 0 && checked < group.getItemCount());
    }

    private Stream<TreeItem> lines() {
        return Arrays.stream(tree.getItems()).flatMap(group -> Arrays.stream(group.getItems()));
    }

    public boolean isAll() {
        return lines().allMatch(TreeItem::getChecked);
    }

    public Set<Line> checked() {
        return lines().filter(TreeItem::getChecked)
                .map(item -> (Line) item.getData())
                .collect(Collectors.toSet());
    }
}

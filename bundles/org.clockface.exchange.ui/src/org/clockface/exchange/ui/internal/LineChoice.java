package org.clockface.exchange.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.report.Cell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** A tree of a plan's modes and their lines, each with a check box. */
final class LineChoice {
    private final Tree tree;

    LineChoice(Composite parent, Runnable changed) {
        tree = new Tree(parent, SWT.BORDER | SWT.CHECK);
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                follow((TreeItem) event.item);
                changed.run();
            }
        });
    }

    Control control() {
        return tree;
    }

    /** The trips are those that are counted, and the note says which they are. */
    void show(Plan plan, List<Trip> trips, String note) {
        Map<Line, Long> counts = trips.stream().collect(Collectors.groupingBy(Plans::line, Collectors.counting()));
        tree.removeAll();
        Plans.sortedLines(plan).stream()
                .collect(Collectors.groupingBy(Line::getMode, TreeMap::new, Collectors.toList()))
                .forEach((mode, lines) -> {
                    TreeItem group = new TreeItem(tree, SWT.NONE);
                    group.setText(mode.getLiteral() + ": " + Cell.count(lines.size(), "line") + ", "
                            + Cell.count(
                                    lines.stream()
                                            .mapToLong(line -> counts.getOrDefault(line, 0L))
                                            .sum(),
                                    "trip") + note);
                    group.setChecked(true);
                    for (Line line : lines) {
                        TreeItem item = new TreeItem(group, SWT.NONE);
                        item.setText(Stream.of(Plans.label(line), Plans.firstText(line.getLongName()))
                                        .distinct()
                                        .collect(Collectors.joining(" "))
                                        .strip()
                                + ": " + Cell.count(counts.getOrDefault(line, 0L), "trip"));
                        item.setData(line.getId());
                        item.setChecked(true);
                    }
                });
        if (tree.getItemCount() > 0) {
            tree.getItem(0)
                    .setExpanded(tree.getItemCount() == 1 || tree.getItem(0).getItemCount() <= 8);
        }
    }

    private static void follow(TreeItem item) {
        Arrays.stream(item.getItems()).forEach(line -> line.setChecked(item.getChecked()));
        TreeItem group = Objects.requireNonNullElse(item.getParentItem(), item);
        long checked =
                Arrays.stream(group.getItems()).filter(TreeItem::getChecked).count();
        group.setChecked(checked > 0);
        group.setGrayed(checked > 0 && checked < group.getItemCount());
    }

    private Stream<TreeItem> lines() {
        return Arrays.stream(tree.getItems()).flatMap(group -> Arrays.stream(group.getItems()));
    }

    boolean isAll() {
        return lines().allMatch(TreeItem::getChecked);
    }

    Set<String> checkedIds() {
        return lines().filter(TreeItem::getChecked)
                .map(item -> (String) item.getData())
                .collect(Collectors.toSet());
    }
}

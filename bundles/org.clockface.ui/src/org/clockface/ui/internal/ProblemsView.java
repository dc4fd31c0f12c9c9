package org.clockface.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clockface.report.output.TextReport;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.plans.ProblemMarkers;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.ClipboardText;
import org.clockface.ui.widgets.Controls;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** The markers of the active plan. Opening one goes to its place. */
public final class ProblemsView extends ViewPart {
    private TableViewer viewer;
    private Label empty;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        empty = Controls.paragraph(parent, "");
        GridDataFactory.fillDefaults().indent(8, 8).grab(true, false).applyTo(empty);
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setUseHashlookup(true);
        addColumn(
                Messages.Severity,
                100,
                marker -> isError(marker) ? Messages.Error : Messages.Warning,
                marker -> PlatformUI.getWorkbench()
                        .getSharedImages()
                        .getImage(
                                isError(marker) ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
        addColumn(Messages.Rule, 110, marker -> marker.getAttribute(IMarker.LOCATION, ""), marker -> null);
        addColumn(Messages.Problem, 900, marker -> marker.getAttribute(IMarker.MESSAGE, ""), marker -> null);
        viewer.addOpenListener(event -> open());
        Actions.handle(getSite(), IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        Actions.contextMenu(viewer.getControl(), menu -> {
            menu.add(Actions.of(Messages.GoTo, this::open));
            menu.add(Actions.of(Messages.Copy, this::copy));
        });
        OpenPlans.follow(parent, change -> {
            if (change == PlanSession.Change.PROBLEMS
                    || change == PlanSession.Change.PLAN
                            && !Objects.equals(OpenPlans.active().orElse(null), viewer.getData("session"))) {
                refresh();
            }
        });
        refresh();
    }

    private static boolean isError(IMarker marker) {
        return marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
    }

    private void addColumn(String title, int width, Function<IMarker, String> text, Function<IMarker, Image> image) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        column.getColumn().setWidth(width);
        column.setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                marker -> TextReport.printable(text.apply((IMarker) marker)), marker -> image.apply((IMarker) marker)));
        column.getColumn()
                .addListener(
                        SWT.Selection,
                        event -> viewer.setComparator(new ViewerComparator() {
                            @Override
                            public int compare(Viewer table, Object one, Object other) {
                                return text.apply((IMarker) one).compareTo(text.apply((IMarker) other));
                            }
                        }));
    }

    private void refresh() {
        List<IMarker> markers = OpenPlans.active()
                .map(session -> ProblemMarkers.of(session.file()))
                .orElse(List.of());
        viewer.setData("session", OpenPlans.active().orElse(null));
        viewer.setInput(markers);
        setPartName(Messages.Problems + (markers.isEmpty() ? "" : " (" + markers.size() + ")"));
        empty.setText(OpenPlans.active().isEmpty() ? Messages.NoPlan : Messages.NoProblems);
        Controls.show(empty, markers.isEmpty());
        Controls.show(viewer.getControl(), !markers.isEmpty());
    }

    private void open() {
        if (viewer.getStructuredSelection().getFirstElement() instanceof IMarker marker) {
            OpenPlans.active().ifPresent(session -> session.reveal(ProblemMarkers.elements(marker, session.plan())));
        }
    }

    private void copy() {
        TableItem[] rows = viewer.getStructuredSelection().isEmpty()
                ? viewer.getTable().getItems()
                : viewer.getTable().getSelection();
        ClipboardText.copyRows(viewer.getControl(), Arrays.stream(rows).map(row -> IntStream.range(
                        0, viewer.getTable().getColumnCount())
                .mapToObj(row::getText)));
    }

    @Override
    public void setFocus() {
        viewer.getControl().getParent().setFocus();
    }
}

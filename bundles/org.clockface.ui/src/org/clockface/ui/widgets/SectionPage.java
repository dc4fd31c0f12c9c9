package org.clockface.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/** Shows one section of a result, as the report does. */
public final class SectionPage {
    private static final int MAX_INNER_ROWS = 12;
    private static final int FIGURE_GAP = 12;

    private final Composite body;
    private final Consumer<ResultTable> tables;
    private final ResourceManager resources;

    private SectionPage(Composite body, Consumer<ResultTable> tables) {
        this.body = body;
        this.tables = tables;
        resources = new LocalResourceManager(JFaceResources.getResources(), body);
    }

    public static Control create(Composite parent, Section section) {
        return create(parent, section, table -> {});
    }

    /** Hands each table to the listener once it is made. */
    public static Control create(Composite parent, Section section, Consumer<ResultTable> tables) {
        Page page = new Page(parent);
        SectionPage renderer = new SectionPage(page.body(), tables);
        List<Content> contents = section.contents();
        for (int i = 0; i < contents.size(); i++) {
            renderer.add(contents.get(i), i == contents.size() - 1);
        }
        page.reflow();
        return page;
    }

    /** Shows the section in a window of its own, beside which work can go on. */
    public static void open(String title, Section section) {
        Shell shell = new Shell(Dialogs.shell(), SWT.SHELL_TRIM);
        shell.setText(title);
        shell.setLayout(new FillLayout());
        create(shell, section);
        shell.setSize(1000, 680);
        shell.open();
    }

    private void add(Content content, boolean isLast) {
        if (content instanceof Content.Paragraph paragraph) {
            Controls.paragraph(body, paragraph.text());
        } else if (content instanceof Content.Caution caution) {
            Controls.paragraph(body, "⚠ " + caution.text());
        } else if (content instanceof Content.Bullets bullets) {
            bullets.items().forEach(item -> Controls.paragraph(body, "• " + item));
        } else if (content instanceof Content.KeyFigures figures) {
            addFigures(figures.figures());
        } else if (content instanceof Content.Chart chart) {
            heading(chart.title());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(new ChartCanvas(body, chart.title(), chart.drawing()));
            Controls.paragraph(body, chart.caption());
        } else if (content instanceof Content.DataTable data) {
            heading(data.title());
            ResultTable made = new ResultTable(body, data);
            tables.accept(made);
            Table table = made.control();
            int height = table.getHeaderHeight()
                    + table.getItemHeight()
                            * (Math.min(isLast ? 4 : MAX_INNER_ROWS, data.rows().size()) + 1);
            GridDataFactory.fillDefaults().grab(true, isLast).hint(100, height).applyTo(table);
        }
    }

    private void heading(String text) {
        Label label = Controls.paragraph(body, text);
        label.setFont(resources.create(JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD)));
        ((GridData) label.getLayoutData()).verticalIndent = 6;
    }

    /** Side by side where each label and value fits on one line, and else in pairs. */
    private void addFigures(List<Content.KeyFigure> figures) {
        Composite row = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(figures.size())
                .equalWidth(true)
                .spacing(FIGURE_GAP, 6)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        Font large = resources.create(
                JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).increaseHeight(4));
        int needed = figures.size()
                        * (FIGURE_GAP
                                + figures.stream()
                                        .mapToInt(figure -> addFigure(row, figure, large))
                                        .max()
                                        .orElse(0))
                + FIGURE_GAP;
        Page page = (Page) body.getParent();
        page.addListener(SWT.Resize, event -> {
            ((GridLayout) row.getLayout()).numColumns =
                    needed <= page.getClientArea().width ? figures.size() : Math.min(2, figures.size());
            page.reflow();
        });
    }

    /** Returns the width that its label and value need. */
    private static int addFigure(Composite row, Content.KeyFigure figure, Font large) {
        Composite cell = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(cell);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(cell);
        List<Label> labels = Stream.of(figure.label(), figure.value(), figure.detail())
                .map(text -> Controls.paragraph(cell, text))
                .toList();
        labels.get(1).setFont(large);
        labels.forEach(label -> label.setToolTipText(Dialogs.plain(figure.explanation())));
        return labels.stream()
                .limit(2)
                .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .max()
                .orElseThrow();
    }
}

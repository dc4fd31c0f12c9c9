package org.clockface.ui.widgets;

import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Palette;
import org.clockface.ui.internal.Messages;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A drawing, scaled to the width that it is given. */
public final class ChartCanvas extends Canvas {
    private static final double MAX_SCALE = 1.2;

    private final Drawing drawing;

    public ChartCanvas(Composite parent, String title, Drawing drawing) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.drawing = drawing;
        MarkPainter painter = new MarkPainter(this, Theme.of(this));
        addPaintListener(event -> {
            event.gc.setBackground(painter.colour(Palette.PAPER));
            event.gc.fillRectangle(getClientArea());
            painter.paint(event.gc, drawing.marks(), scale(getClientArea().width));
        });
        setToolTipText(Messages.Enlarge);
        addListener(
                SWT.MouseDoubleClick,
                event -> SectionPage.open(title, Section.of(title, new Content.Chart(title, "", drawing))));
        Actions.contextMenu(this, menu -> Pictures.addExports(menu, this, title, () -> drawing));
    }

    private double scale(int width) {
        return Math.min(MAX_SCALE, width / drawing.width());
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? (int) drawing.width() : widthHint;
        return new Point(width, (int) Math.ceil(drawing.height() * scale(width)));
    }
}

package org.clockface.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.report.drawing.Mark;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** Paints marks on screen as {@code Svg} writes them for a file. */
public final class MarkPainter {
    /** Draw2d takes whole numbers, so shapes are drawn this many times as large and scaled back. */
    private static final int SUBPIXELS = 8;

    private static final int MAX_CACHED_TEXTS = 20_000;

    private record TextKey(String text, Font font) {}

    private final Theme theme;
    private final ResourceManager resources;
    private final Map<String, Color> colours = new HashMap<>();
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final Map<TextKey, Dimension> textSizes = new HashMap<>();

    public MarkPainter(Control owner, Theme theme) {
        this.theme = theme;
        resources = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    public Color colour(String hex) {
        return colours.computeIfAbsent(hex, theme::colour);
    }

    /** The dialog font with about that height in pixels. */
    private Font font(double pixels) {
        int points = Math.max(6, round("cocoa".equals(SWT.getPlatform()) ? pixels : 0.75 * pixels));
        return fonts.computeIfAbsent(
                points,
                key -> resources.create(JFaceResources.getDialogFontDescriptor().setHeight(points)));
    }

    public Dimension textSize(String text, double pixels) {
        if (textSizes.size() > MAX_CACHED_TEXTS) {
            textSizes.clear();
        }
        return textSizes.computeIfAbsent(
                new TextKey(text, font(pixels)), key -> FigureUtilities.getStringExtents(text, key.font()));
    }

    public void paint(GC gc, List<? extends Mark> marks, double scale) {
        SWTGraphics graphics = new SWTGraphics(gc);
        paintFigure(graphics, marks, scale);
        graphics.dispose();
    }

    /** It has a name of its own, so that callers of {@link #paint} need no Draw2d. */
    public void paintFigure(Graphics graphics, List<? extends Mark> marks, double scale) {
        int next = 0;
        while (next < marks.size()) {
            boolean isText = isText(marks.get(next));
            graphics.pushState();
            graphics.setAntialias(SWT.ON);
            graphics.setLineCap(SWT.CAP_ROUND);
            if (!isText) {
                graphics.scale(1.0 / SUBPIXELS);
            }
            while (next < marks.size() && isText(marks.get(next)) == isText) {
                paintMark(graphics, marks.get(next++), isText ? scale : scale * SUBPIXELS);
            }
            graphics.popState();
        }
    }

    private static boolean isText(Mark mark) {
        return mark instanceof Mark.Caption || mark instanceof Mark.Slanted;
    }

    private void paintMark(Graphics graphics, Mark mark, double scale) {
        if (mark instanceof Mark.Box box) {
            graphics.setBackgroundColor(colour(box.fill()));
            graphics.fillRectangle(
                    round(box.x() * scale),
                    round(box.y() * scale),
                    round(box.width() * scale),
                    round(box.height() * scale));
        } else if (mark instanceof Mark.Segment line) {
            graphics.setForegroundColor(colour(line.colour()));
            graphics.setLineWidth(Math.max(1, round(line.width() * scale)));
            graphics.drawLine(
                    round(line.x1() * scale),
                    round(line.y1() * scale),
                    round(line.x2() * scale),
                    round(line.y2() * scale));
        } else if (mark instanceof Mark.Outline outline) {
            paintOutline(graphics, outline, scale);
        } else if (mark instanceof Mark.Dot dot) {
            double rim = Math.min(0.6, dot.radius() / 4);
            disc(graphics, dot, dot.radius() + rim, dot.outline(), scale);
            if (!dot.fill().equals(dot.outline())) {
                disc(graphics, dot, dot.radius() - rim, dot.fill(), scale);
            }
        } else if (mark instanceof Mark.Slanted text) {
            graphics.pushState();
            graphics.translate((float) (text.x() * scale), (float) (text.y() * scale));
            graphics.rotate(-45);
            paintMark(
                    graphics,
                    new Mark.Caption(0, 0, text.text(), Mark.Anchor.START, text.size(), text.colour()),
                    scale);
            graphics.popState();
        } else if (mark instanceof Mark.Caption caption) {
            graphics.setFont(font(caption.size() * scale));
            graphics.setForegroundColor(colour(caption.colour()));
            Dimension size = textSize(caption.text(), caption.size() * scale);
            graphics.drawString(
                    caption.text(),
                    round(caption.x() * scale - size.width * caption.anchor().ordinal() / 2.0),
                    round(caption.y() * scale - size.height / 2.0));
        }
    }

    private void disc(Graphics graphics, Mark.Dot dot, double radius, String fill, double scale) {
        graphics.setBackgroundColor(colour(fill));
        graphics.fillOval(
                round((dot.x() - radius) * scale),
                round((dot.y() - radius) * scale),
                round(2 * radius * scale),
                round(2 * radius * scale));
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }

    private void paintOutline(Graphics graphics, Mark.Outline outline, double scale) {
        PointList points = new PointList(outline.points().size());
        outline.points().forEach(point -> points.addPoint(round(point.x() * scale), round(point.y() * scale)));
        if (outline.width() == 0) {
            graphics.setBackgroundColor(colour(outline.colour()));
            graphics.fillPolygon(points);
        } else {
            graphics.setForegroundColor(colour(outline.colour()));
            graphics.setLineWidth(Math.max(1, round(outline.width() * scale)));
            graphics.drawPolyline(points);
        }
    }
}

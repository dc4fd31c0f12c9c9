package org.clockface.network.ui.internal.tools;

import org.clockface.report.drawing.Palette;
import org.clockface.ui.widgets.Theme;
import org.eclipse.draw2d.Clickable;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;

/** Has GEF's palette follow the theme. By itself it keeps the system's colours of the first start. */
public final class PaletteColours {
    private PaletteColours() {}

    public static void install(PaletteViewer palette) {
        FigureCanvas canvas = (FigureCanvas) palette.getControl();
        Theme[] applied = {null};
        palette.addPaletteListener((source, tool) -> applied[0] = null);
        canvas.addListener(SWT.Paint, event -> {
            Theme theme = Theme.of(canvas);
            if (!theme.equals(applied[0])) {
                applied[0] = theme;
                canvas.getDisplay().asyncExec(() -> apply(canvas.getViewport(), theme));
            }
        });
    }

    private static void apply(IFigure figure, Theme theme) {
        figure.setBackgroundColor(theme.colour(Palette.PAPER));
        figure.setForegroundColor(theme.colour(Palette.INK));
        for (Object child : figure.getChildren()) {
            // GEF paints the chosen tool's button light in any theme.
            apply((IFigure) child, child instanceof Clickable button && button.isSelected() ? new Theme(false) : theme);
        }
    }
}

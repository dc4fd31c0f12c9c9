package org.clockface.ui.widgets;

import java.util.Map;
import org.clockface.report.drawing.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Turns the colours of {@link Palette} into those of the light or the dark theme. */
public record Theme(boolean isDark) {
    private static final Map<String, String> DARK =
            Map.of(Palette.PAPER, "#23262B", Palette.INK, "#E8EAEE", Palette.MUTED, "#A5ADB9", Palette.GRID, "#444A53");

    public static Theme of(Control control) {
        return new Theme(control.getShell().getBackground().getRGB().getHSB()[2] < 0.5);
    }

    public Color colour(String hex) {
        int rgb = Integer.parseInt((isDark ? DARK.getOrDefault(hex, hex) : hex).substring(1), 16);
        return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
    }
}

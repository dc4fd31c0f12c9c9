package org.clockface.ui.widgets;

import java.util.Map;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.Backdrop;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Turns the colours of {@link Palette} into those of the light or the dark theme. */
public record Theme(boolean isDark) {
    /** The colour of what is selected, in both themes. */
    public static final String SELECTED = "#FFD23F";

    private static final Map<String, String> DARK = Map.of(
            Palette.PAPER,
            "#23262B",
            Palette.INK,
            "#E8EAEE",
            Palette.MUTED,
            "#A5ADB9",
            Palette.GRID,
            "#444A53",
            Backdrop.PARK,
            "#25302A",
            Backdrop.WATER,
            "#22344A",
            Backdrop.STREET,
            "#2D3036",
            Backdrop.MAIN_ROAD,
            "#373B42");

    private static final float LEAST_BRIGHTNESS = 0.6f;

    public static Theme of(Control control) {
        return new Theme(control.getShell().getBackground().getRGB().getHSB()[2] < 0.5);
    }

    public Color colour(String hex) {
        int rgb = Integer.parseInt((isDark ? DARK.getOrDefault(hex, hex) : hex).substring(1), 16);
        RGB plain = new RGB(rgb >> 16, rgb >> 8 & 255, rgb & 255);
        float[] tone = plain.getHSB();
        // A line in dark brown or navy would be lost on the dark map. Black is for text on light marks.
        boolean isLost = isDark && !DARK.containsKey(hex) && rgb != 0 && tone[2] < LEAST_BRIGHTNESS;
        return new Color(isLost ? new RGB(tone[0], tone[1], LEAST_BRIGHTNESS) : plain);
    }

    /** The one of the two that is made for this theme, as it is. */
    public Color either(String light, String dark) {
        return new Theme(false).colour(isDark ? dark : light);
    }
}

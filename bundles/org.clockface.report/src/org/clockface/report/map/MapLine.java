package org.clockface.report.map;

import org.clockface.model.Mode;
import org.clockface.report.drawing.Palette;

/** A line as the map shows it. Lines that look the same are drawn once. */
public record MapLine(String label, String colour, double width) {
    public static MapLine of(String label, String colour, Mode mode) {
        return new MapLine(label, Palette.ofLine(colour, label), mode == Mode.BUS ? 1.5 : 3.5);
    }
}

package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.model.Element;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;

/** One thing on the map. Marks and places to pick are in pixels. */
public interface Glyph {
    /** What it stands for; equal from one scene to the next. */
    Object key();

    /** What picking it selects. */
    List<? extends Element> elements();

    Extent extent();

    boolean isShown(Look look);

    void draw(Look look, List<Mark> marks);

    /** Draws a rim of the colour, to lie under the glyph. */
    void drawHalo(Look look, String colour, List<Mark> marks);

    boolean isAt(Look look, MapPoint pixel);

    String describe();
}

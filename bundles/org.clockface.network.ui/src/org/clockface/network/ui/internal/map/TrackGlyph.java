package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.report.map.MapPoint;

/** A link, or all track between two stations. */
public interface TrackGlyph extends Glyph {
    Course course();

    List<MapPoint> pixels(Look look);

    /** The links that bends and cuts apply to: those that are more than a lead to a switch. */
    List<Link> mainLinks();

    /** The place at the start of the course, or at its end. */
    Place end(boolean isStart);
}

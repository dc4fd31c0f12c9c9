package org.clockface.network.ui.internal.map;

import java.util.Collection;
import org.clockface.report.map.MapPoint;
import org.locationtech.jts.geom.Envelope;

/** A rectangle of the map. */
public record Extent(double left, double top, double right, double bottom) {
    /** The origin alone where there are no points. */
    public static Extent of(Collection<MapPoint> points) {
        if (points.isEmpty()) {
            return new Extent(0, 0, 0, 0);
        }
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (MapPoint point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return new Extent(left, top, right, bottom);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public MapPoint centre() {
        return new MapPoint((left + right) / 2, (top + bottom) / 2);
    }

    Envelope envelope() {
        return new Envelope(left, right, top, bottom);
    }

    public boolean contains(Extent other) {
        return envelope().covers(other.envelope());
    }
}

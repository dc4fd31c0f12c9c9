package org.clockface.report.map;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A point or a direction on a flat map, with y growing downwards. */
public record MapPoint(double x, double y) {
    public MapPoint plus(double right, double down) {
        return new MapPoint(x + right, y + down);
    }

    public MapPoint minus(MapPoint other) {
        return plus(-other.x, -other.y);
    }

    public MapPoint times(double factor) {
        return new MapPoint(x * factor, y * factor);
    }

    public double dot(MapPoint other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** With a length of 1, unless it has none. */
    public MapPoint unit() {
        return times(1 / Math.max(1e-12, length()));
    }

    /** Turned a quarter to the right. */
    public MapPoint right() {
        return new MapPoint(-y, x);
    }

    /** The point between the two that is nearest to this one. */
    public MapPoint nearestOn(MapPoint from, MapPoint to) {
        Coordinate nearest = new LineSegment(from.x, from.y, to.x, to.y).closestPoint(new Coordinate(x, y));
        return new MapPoint(nearest.x, nearest.y);
    }

    public double distanceTo(MapPoint from, MapPoint to) {
        return new LineSegment(from.x, from.y, to.x, to.y).distance(new Coordinate(x, y));
    }
}

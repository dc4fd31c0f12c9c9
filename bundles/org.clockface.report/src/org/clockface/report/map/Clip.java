package org.clockface.report.map;

/** The part of a straight line that lies within a rectangle, as shares of the way. It is empty where from exceeds to. */
public record Clip(double from, double to) {
    /** The rectangle starts at 0,0, and is widened by the margin on each side. */
    public static Clip of(MapPoint start, MapPoint way, double width, double height, double margin) {
        return new Clip(0, 1)
                .within(start.x(), way.x(), -margin, width + margin)
                .within(start.y(), way.y(), -margin, height + margin);
    }

    private Clip within(double start, double change, double least, double most) {
        double one = (least - start) / change;
        double other = (most - start) / change;
        return change == 0 ? this : new Clip(Math.max(from, Math.min(one, other)), Math.min(to, Math.max(one, other)));
    }
}

package org.clockface.network.ui.internal.map;

import java.util.List;
import org.clockface.report.map.MapPoint;

/** Which part of the map the editor shows. Map units are metres, or those of the schematic. */
public final class Camera {
    private static final double MIN_SCALE = 2e-5;
    private static final double MAX_SCALE = 12;
    private static final double SIDE_MARGIN = 0.13;
    private static final double BOTTOM_PIXELS = 24;
    private static final double LEGEND_PIXELS = 62;

    private double scale = 0.2;
    private MapPoint centre = new MapPoint(0, 0);
    private double width = 1;
    private double height = 1;

    public double scale() {
        return scale;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public MapPoint toScreen(MapPoint point) {
        return new MapPoint(
                (point.x() - centre.x()) * scale + width / 2, (point.y() - centre.y()) * scale + height / 2);
    }

    public MapPoint toMap(double x, double y) {
        return new MapPoint((x - width / 2) / scale + centre.x(), (y - height / 2) / scale + centre.y());
    }

    /** What is on screen, and so many pixels around it. */
    public Extent visible(double margin) {
        return Extent.of(List.of(toMap(-margin, -margin), toMap(width + margin, height + margin)));
    }

    public void resize(double newWidth, double newHeight) {
        width = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
    }

    /** The map follows the pointer by so many pixels. */
    public void pan(double right, double down) {
        centre = centre.plus(-right / scale, -down / scale);
    }

    /** What is at that pixel stays there. */
    public void zoom(double factor, double x, double y) {
        MapPoint fixed = toMap(x, y);
        scale = Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale * factor));
        MapPoint moved = toScreen(fixed);
        pan(x - moved.x(), y - moved.y());
    }

    /** Leaves room for labels and the legend, and goes no closer than the given scale. */
    public void fit(Extent extent, double closest) {
        centre = extent.centre();
        double fitting = Math.min(
                width * (1 - 2 * SIDE_MARGIN) / extent.width(),
                Math.max(height / 2, height - LEGEND_PIXELS - BOTTOM_PIXELS) / extent.height());
        scale = Math.max(MIN_SCALE, Math.min(Math.min(closest, MAX_SCALE), fitting));
    }

    /** Like {@link #fit}, with most of the spare height at the top, where the legend is. */
    public void fitBelowLegend(Extent extent, double closest) {
        fit(extent, closest);
        pan(0, (LEGEND_PIXELS - BOTTOM_PIXELS) / 2);
    }
}

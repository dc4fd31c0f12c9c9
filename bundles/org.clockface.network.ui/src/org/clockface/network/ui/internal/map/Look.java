package org.clockface.network.ui.internal.map;

import org.clockface.report.map.MapPoint;

/** How the scene is shown at the camera's zoom. */
public record Look(Camera camera, double spacingPixels) {

    /** How far beside a glyph a click still picks it. */
    static final double PICK_PIXELS = 4;

    private static final double DETAIL_FROM_PIXELS = 260;
    private static final double FULL_WIDTH_FROM_PIXELS = 34;

    /** Whether platforms, directed tracks and switches show, in place of stations and lines. */
    public boolean isDetailed() {
        return spacingPixels >= DETAIL_FROM_PIXELS;
    }

    /** Lines and marks thin out as stations move together. */
    public double weight() {
        return Math.max(0.3, Math.min(1.3, Math.sqrt(spacingPixels / FULL_WIDTH_FROM_PIXELS)));
    }

    public MapPoint onScreen(MapPoint point) {
        return camera.toScreen(point);
    }
}

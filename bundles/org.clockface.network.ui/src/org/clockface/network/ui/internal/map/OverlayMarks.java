package org.clockface.network.ui.internal.map;

import java.util.List;
import java.util.Optional;
import org.clockface.editing.network.Tracks;
import org.clockface.report.MapOverlay;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;

/** Draws glyphs with an overlay's values in place of their lines. */
public record OverlayMarks(MapOverlay overlay) {
    public Optional<MapOverlay.Value> value(Glyph glyph) {
        if (glyph instanceof TrackGlyph track) {
            return overlay.between(
                    Tracks.owner(track.end(true)).getId(),
                    Tracks.owner(track.end(false)).getId());
        }
        return glyph instanceof StationGlyph station ? overlay.at(station.key().getId()) : Optional.empty();
    }

    /** Close up, tracks keep their lines, with the value as a rim. */
    public void draw(Glyph glyph, Look look, List<Mark> marks) {
        Optional<MapOverlay.Value> value = overlay.isEmpty() ? Optional.empty() : value(glyph);
        if (overlay.isEmpty() || look.isDetailed() || glyph instanceof PointGlyph) {
            value.ifPresent(known -> glyph.drawHalo(look, known.colour(), marks));
            glyph.draw(look, marks);
        } else if (glyph instanceof TrackGlyph track) {
            Course.stroke(
                    look,
                    track.pixels(look),
                    0,
                    value.map(MapOverlay.Value::colour)
                            .orElse(overlay.links().isEmpty() ? Palette.MUTED : Palette.GRID),
                    look.weight() * value.map(MapOverlay.Value::width).orElse(2.5),
                    marks);
        } else if (value.isPresent() || look.weight() >= 1) {
            MapPoint at = look.onScreen(glyph.extent().centre());
            marks.add(new Mark.Dot(
                    at.x(),
                    at.y(),
                    look.weight() * (1 + value.map(MapOverlay.Value::radius).orElse(1.0)),
                    value.map(MapOverlay.Value::colour).orElse(Palette.PAPER),
                    Palette.MUTED));
        }
    }
}

package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.network.Tracks;
import org.clockface.report.MapOverlay;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.report.map.MapVehicle;

/** Draws vehicles beside their tracks, on the right in their direction of travel. */
public final class VehicleMarks {
    private static final double RADIUS = 7;
    private static final double ASIDE = 6;

    private VehicleMarks() {}

    public static void draw(List<MapVehicle> vehicles, Scene scene, Look look, List<Mark> marks) {
        if (vehicles.isEmpty()) {
            return;
        }
        Map<String, MapPoint> stations = new HashMap<>();
        Map<List<String>, TrackGlyph> tracks = new HashMap<>();
        for (Glyph glyph : scene.glyphs().values()) {
            if (glyph instanceof StationGlyph station) {
                stations.put(station.key().getId(), look.onScreen(station.position()));
            } else if (glyph instanceof CorridorGlyph track) {
                tracks.put(
                        List.of(
                                Tracks.owner(track.end(true)).getId(),
                                Tracks.owner(track.end(false)).getId()),
                        track);
            }
        }
        for (MapVehicle vehicle : vehicles) {
            TrackGlyph along = tracks.get(List.of(vehicle.from(), vehicle.to()));
            TrackGlyph against = tracks.get(List.of(vehicle.to(), vehicle.from()));
            List<MapPoint> way = new ArrayList<>(
                    along != null
                            ? along.pixels(look)
                            : against != null
                                    ? against.pixels(look)
                                    : Stream.of(vehicle.from(), vehicle.to())
                                            .map(stations::get)
                                            .filter(Objects::nonNull)
                                            .toList());
            if (along == null && against != null) {
                Collections.reverse(way);
            }
            if (way.size() > 1) {
                draw(vehicle, way, marks);
            }
        }
    }

    private static void draw(MapVehicle vehicle, List<MapPoint> way, List<Mark> marks) {
        double left = vehicle.share()
                * IntStream.range(1, way.size())
                        .mapToDouble(i -> way.get(i).minus(way.get(i - 1)).length())
                        .sum();
        int end = 1;
        while (end < way.size() - 1
                && left > way.get(end).minus(way.get(end - 1)).length()) {
            left -= way.get(end).minus(way.get(end - 1)).length();
            end++;
        }
        MapPoint step = way.get(end).minus(way.get(end - 1));
        double length = Math.max(1e-9, step.length());
        double x = way.get(end - 1).x() + (step.x() * left - step.y() * ASIDE) / length;
        double y = way.get(end - 1).y() + (step.y() * left + step.x() * ASIDE) / length;
        String colour = MapOverlay.COLOURS.get(vehicle.level());
        marks.add(new Mark.Dot(x, y, RADIUS, colour, Palette.INK));
        marks.add(new Mark.Caption(
                x,
                y,
                vehicle.label().length() > 2 ? "" : vehicle.label(),
                Mark.Anchor.MIDDLE,
                9,
                Palette.textOn(colour)));
    }
}

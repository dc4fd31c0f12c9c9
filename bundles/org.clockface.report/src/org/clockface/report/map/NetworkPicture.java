package org.clockface.report.map;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.maps.MapExtract;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.StationData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.GeoPosition;
import org.clockface.report.MapOverlay;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;

/** Draws the network of a day for the report. */
public final class NetworkPicture {
    private static final double MAX_HEIGHT = 620;
    private static final double SIDE_MARGIN = 110;
    private static final double MARGIN = 24;
    private static final double LABEL_SIZE = 10;
    private static final int MAX_LEGEND_LINES = 60;

    /** With more stations than this, marks shrink. */
    private static final double ROOMY_STATIONS = 200;

    private NetworkPicture() {}

    /** Empty where no two neighbouring stations have positions. */
    public static Optional<Drawing> of(OperatingDay day) {
        return of(day, MapOverlay.NONE);
    }

    /** With an overlay, its values take the place of the lines. */
    public static Optional<Drawing> of(OperatingDay day, MapOverlay overlay) {
        List<StationData> stations = day.stations().stream()
                .filter(station -> station.position() != null)
                .toList();
        Corridors<StationData> corridors = new Corridors<>();
        for (VariantData variant : day.variants()) {
            corridors.addRoute(
                    MapLine.of(
                            variant.line().label(),
                            variant.line().colour(),
                            variant.line().mode()),
                    variant.calls().stream()
                            .map(PointData::station)
                            .filter(station -> station.position() != null)
                            .toList());
        }
        if (corridors.all().isEmpty()) {
            return Optional.empty();
        }
        Sketch sketch = new Sketch();
        double top = overlay.isEmpty() ? lineLegend(day, sketch) : sketch.legend(overlay.levels(), MapOverlay.COLOURS);
        Frame frame = Frame.around(stations, top + MARGIN);
        Map<StationData, MapPoint> points = stations.stream()
                .collect(Collectors.toMap(station -> station, station -> frame.pixel(station.position())));
        double height = points.values().stream().mapToDouble(MapPoint::y).max().orElseThrow() + MARGIN;

        double size = Math.min(1, Math.sqrt(ROOMY_STATIONS / stations.size()));
        LabelPlacer labels = new LabelPlacer(Sketch.WIDTH, height);
        labels.blockLine(new MapPoint(0, 0), new MapPoint(Sketch.WIDTH, 0), 3 * top);
        for (Corridor<StationData> corridor : corridors.all()) {
            MapPoint from = points.get(corridor.from());
            MapPoint to = points.get(corridor.to());
            if (overlay.isEmpty()) {
                corridor.strokes(from, to, 0.8).forEach(sketch::add);
            } else {
                Optional<MapOverlay.Value> value =
                        overlay.between(corridor.from().id(), corridor.to().id());
                sketch.line(
                        from.x(),
                        from.y(),
                        to.x(),
                        to.y(),
                        value.map(MapOverlay.Value::colour).orElse(Palette.GRID),
                        size * value.map(MapOverlay.Value::width).orElse(1.5));
            }
            labels.blockLine(points.get(corridor.from()), points.get(corridor.to()), corridor.width());
        }
        for (StationData station : stations) {
            MapPoint point = points.get(station);
            Optional<MapOverlay.Value> value = overlay.at(station.id());
            double radius = size
                    * (overlay.isEmpty()
                            ? 0.8 * corridors.markRadius(station)
                            : value.map(MapOverlay.Value::radius).orElse(1.5));
            sketch.dot(
                    point.x(),
                    point.y(),
                    radius,
                    value.map(MapOverlay.Value::colour).orElse(Palette.PAPER),
                    overlay.isEmpty() || value.isPresent() ? Palette.INK : Palette.GRID);
            labels.blockStation(point, radius);
        }
        addNames(stations, points, corridors, labels, sketch);
        return Optional.of(frame.withBackdrop(day.map(), sketch.finish(height)));
    }

    /** The width is an estimate, so the text is anchored at the side nearest its station. */
    private static Mark caption(String name, MapPoint corner, double width, MapPoint station) {
        double x = Math.max(corner.x(), Math.min(corner.x() + width, station.x()));
        Mark.Anchor anchor =
                x < station.x() ? Mark.Anchor.END : x > station.x() ? Mark.Anchor.START : Mark.Anchor.MIDDLE;
        return new Mark.Caption(x, corner.y() + LABEL_SIZE / 2 + 1, name, anchor, LABEL_SIZE, Palette.INK);
    }
    /** How the earth lies in the picture: the point of the map at its top left corner, and the pixels a metre. */
    private record Frame(MapProjection projection, MapPoint corner, double scale) {
        static Frame around(List<StationData> stations, double top) {
            MapProjection projection = MapProjection.around(
                    stations.stream().map(StationData::position).toList());
            List<MapPoint> points = stations.stream()
                    .map(station -> projection.toMap(station.position()))
                    .toList();
            DoubleSummaryStatistics x = points.stream().mapToDouble(MapPoint::x).summaryStatistics();
            DoubleSummaryStatistics y = points.stream().mapToDouble(MapPoint::y).summaryStatistics();
            double scale = Math.min(
                    (Sketch.WIDTH - 2 * SIDE_MARGIN) / Math.max(1, x.getMax() - x.getMin()),
                    MAX_HEIGHT / Math.max(1, y.getMax() - y.getMin()));
            return new Frame(
                    projection,
                    new MapPoint((x.getMin() + x.getMax() - Sketch.WIDTH / scale) / 2, y.getMin() - top / scale),
                    scale);
        }

        MapPoint pixel(GeoPosition position) {
            return projection.toMap(position).minus(corner).times(scale);
        }

        Drawing withBackdrop(MapExtract map, Drawing network) {
            return !map.hasBackground()
                    ? network
                    : new Drawing(
                            network.width(),
                            network.height(),
                            Stream.of(
                                            new Backdrop(map, projection)
                                                    .draw(corner, scale, network.width(), network.height()),
                                            network.marks(),
                                            List.of(Backdrop.credit(network.width(), network.height())))
                                    .flatMap(List::stream)
                                    .toList());
        }
    }

    /** Returns the height that the legend takes. */
    private static double lineLegend(OperatingDay day, Sketch sketch) {
        List<MapLine> lines = day.lines().stream()
                .map(line -> MapLine.of(line.label(), line.colour(), line.mode()))
                .distinct()
                .toList();
        return lines.size() > MAX_LEGEND_LINES
                ? 0
                : sketch.legend(
                        lines.stream()
                                .map(line -> Sketch.shorten(line.label(), 24))
                                .toList(),
                        lines.stream().map(MapLine::colour).toList());
    }

    private static void addNames(
            List<StationData> stations,
            Map<StationData, MapPoint> points,
            Corridors<StationData> corridors,
            LabelPlacer labels,
            Sketch sketch) {
        stations.stream()
                .sorted(Comparator.comparingDouble(station -> -corridors.importance(station)))
                .forEach(station -> {
                    String name = Sketch.shorten(station.name(), 32);
                    double width = Sketch.textWidth(name, LABEL_SIZE);
                    MapPoint point = points.get(station);
                    labels.place(point, corridors.markRadius(station), width, LABEL_SIZE + 2)
                            .ifPresent(corner -> sketch.add(caption(name, corner, width, point)));
                });
    }
}

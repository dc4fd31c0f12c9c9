package org.clockface.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clockface.model.lists.Sequences;
import org.clockface.model.maps.MapExtract;
import org.clockface.model.maps.MapFeature;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.internal.Messages;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Draws the streets, water and parks of a map, with less detail from further away. */
public final class Backdrop {
    public static final String PARK = "#E9F2E4";
    public static final String WATER = "#D3E6F3";
    public static final String STREET = "#ECEDEF";
    public static final String MAIN_ROAD = "#E0E1E5";

    /** In pixels a metre. */
    private static final double STREETS_FROM_SCALE = 0.07;

    private static final double LEAST_STEP_PIXELS = 2;
    private static final double LEAST_AREA_PIXELS = 5;
    private static final double MARGIN_PIXELS = 12;

    private record Placed(int order, MapFeature feature, Envelope box) {}

    private final MapProjection projection;
    private final STRtree index = new STRtree();

    public Backdrop(MapExtract map, MapProjection projection) {
        this.projection = projection;
        for (MapFeature feature : map.features()) {
            if (feature.kind().isBackground()) {
                Envelope box = new Envelope();
                IntStream.range(0, feature.size())
                        .mapToObj(point -> projection.toMap(feature.position(point)))
                        .forEach(point -> box.expandToInclude(point.x(), point.y()));
                index.insert(box, new Placed(feature.kind().ordinal(), feature, box));
            }
        }
    }

    /** What the licence of the data asks for, at the bottom right of a picture. */
    public static Mark credit(double width, double height) {
        return new Mark.Caption(
                width - 4, height - 8, Messages.OpenstreetmapContributors, Mark.Anchor.END, 9, Palette.MUTED);
    }

    /** For a picture whose top left corner is that point of the map. The scale is in pixels a metre. */
    public List<Mark> draw(MapPoint corner, double scale, double width, double height) {
        Envelope window = new Envelope(corner.x(), corner.x() + width / scale, corner.y(), corner.y() + height / scale);
        window.expandBy(MARGIN_PIXELS / scale);
        List<Placed> shown = new ArrayList<>(Sequences.only(Placed.class, index.query(window)));
        shown.removeIf(each -> each.feature().kind() == MapFeature.Kind.STREET && scale < STREETS_FROM_SCALE
                || each.box().maxExtent() * scale < (each.feature().kind().isArea() ? LEAST_AREA_PIXELS : 0.7));
        shown.sort(Comparator.comparingInt(Placed::order));
        List<Mark> marks = new ArrayList<>();
        for (Placed each : shown) {
            List<MapPoint> points = pixels(each.feature(), corner, scale);
            if (!window.contains(each.box())) {
                points = cut(
                        cut(
                                cut(
                                        cut(points, point -> point.x() + MARGIN_PIXELS),
                                        point -> point.y() + MARGIN_PIXELS),
                                point -> width + MARGIN_PIXELS - point.x()),
                        point -> height + MARGIN_PIXELS - point.y());
            }
            if (points.size() > 1) {
                marks.add(mark(each.feature().kind(), points, scale));
            }
        }
        return marks;
    }

    private List<MapPoint> pixels(MapFeature feature, MapPoint corner, double scale) {
        List<MapPoint> points = new ArrayList<>();
        for (int i = 0; i < feature.size(); i++) {
            MapPoint point = projection.toMap(feature.position(i)).minus(corner).times(scale);
            if (i == 0
                    || i + 1 == feature.size()
                    || point.minus(points.get(points.size() - 1)).length() >= LEAST_STEP_PIXELS) {
                points.add(point);
            }
        }
        return points;
    }

    /** What lies beyond an edge, where the depth is below 0, runs along that edge instead (Sutherland and Hodgman, 1974). */
    private static List<MapPoint> cut(List<MapPoint> points, ToDoubleFunction<MapPoint> depth) {
        List<MapPoint> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double here = depth.applyAsDouble(points.get(i));
            double before = i == 0 ? here : depth.applyAsDouble(points.get(i - 1));
            if (here < 0 != before < 0) {
                MapPoint step = points.get(i).minus(points.get(i - 1)).times(before / (before - here));
                kept.add(points.get(i - 1).plus(step.x(), step.y()));
            }
            if (here >= 0) {
                kept.add(points.get(i));
            }
        }
        return kept;
    }

    private static Mark mark(MapFeature.Kind kind, List<MapPoint> pixels, double scale) {
        List<Mark.Corner> points = pixels.stream()
                .map(pixel -> new Mark.Corner(pixel.x(), pixel.y()))
                .toList();
        return switch (kind) {
            case PARK -> new Mark.Outline(points, PARK, 0);
            case WATER -> new Mark.Outline(points, WATER, 0);
            case ISLAND -> new Mark.Outline(points, Palette.PAPER, 0);
            case RIVER -> new Mark.Outline(points, WATER, width(12 * scale, 1.5));
            case STREET -> new Mark.Outline(points, STREET, width(8 * scale, 1));
            default -> new Mark.Outline(points, MAIN_ROAD, width(14 * scale, 1.3));
        };
    }

    private static double width(double pixels, double least) {
        return Math.max(least, Math.min(1.5 * MARGIN_PIXELS, pixels));
    }
}

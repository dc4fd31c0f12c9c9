package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.clockface.exchange.Findings;
import org.clockface.model.Link;
import org.clockface.model.Platform;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Shape;

/** Gives links their length and bends from shapes.txt. */
final class Shapes {
    private static final double MAX_METRES_FROM_STOP = 100;

    private record ShapePoint(int sequence, GeoPosition position) {}

    private record Use(String shapeId, Variant variant) {}

    private final Findings findings;
    private final Map<String, List<ShapePoint>> shapes = new HashMap<>();
    private final Set<Use> measured = new HashSet<>();

    Shapes(Feed feed) throws IOException, InputException {
        findings = feed.findings();
        feed.read("shapes.txt", List.of("shape_id", "shape_pt_lat", "shape_pt_lon", "shape_pt_sequence"), row -> {
            try {
                GeoPosition position = row.position("shape_pt_lat", "shape_pt_lon");
                if (position == null) {
                    throw row.isNot("shape_pt_lat", "a position");
                }
                ShapePoint point = new ShapePoint(row.count("shape_pt_sequence"), position);
                shapes.computeIfAbsent(row.text("shape_id"), id -> new ArrayList<>())
                        .add(point);
            } catch (InputException e) {
                findings.add(Findings.Kind.SKIPPED, "shape points that cannot be read", e.getMessage());
            }
        });
        shapes.values().forEach(points -> points.sort(Comparator.comparingInt(ShapePoint::sequence)));
    }

    /** Measures those of the variant's links that still have the straight line. */
    void measure(String shapeId, Variant variant, LinkIndex index) {
        if (shapes.getOrDefault(shapeId, List.of()).size() < 2 || !measured.add(new Use(shapeId, variant))) {
            return;
        }
        List<Link> links = index.along(variant);
        List<GeoPosition> stops =
                Plans.calls(variant).stream().map(Platform::getPosition).toList();
        if (links.stream().noneMatch(Link::isLengthInferred) || stops.stream().anyMatch(Objects::isNull)) {
            return;
        }
        ShapeLine line = new ShapeLine(
                shapes.get(shapeId).stream().map(ShapePoint::position).toList());
        List<ShapeLine.Foot> feet = line.locate(stops);
        for (int i = 0; i < links.size(); i++) {
            ShapeLine.Foot from = feet.get(i);
            ShapeLine.Foot to = feet.get(i + 1);
            Link link = links.get(i);
            double length = to.along() - from.along();
            boolean fits =
                    Math.max(from.offset(), to.offset()) <= MAX_METRES_FROM_STOP && length > 0.8 * link.getLength();
            if (link.isLengthInferred() && fits) {
                List<GeoPosition> bends = line.bendsBetween(from, to);
                link.setLength(Math.round(length * 100) / 100.0);
                link.setLengthInferred(false);
                link.setShape(bends.isEmpty() ? null : new Shape(bends));
            }
        }
    }
}

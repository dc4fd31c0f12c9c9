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
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.model.Link;
import org.clockface.model.Platform;
import org.clockface.model.Variant;
import org.clockface.model.days.Speeds;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Shape;

/** Gives links their length and bends from shapes.txt. */
final class Shapes {
    private static final double MAX_METRES_FROM_STOP = 100;

    /** A single point is stray where going by it makes the way this many times as long, and so much longer still. */
    private static final double STRAY_FACTOR = 3;

    private static final double STRAY_METRES = 1000;

    /** A shape that misses its stops by less, on average, is not tried the other way round. */
    private static final double CLOSE_METRES = 15;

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
                    throw row.isNot("shape_pt_lat", Messages.IsNotPosition);
                }
                ShapePoint point = new ShapePoint(row.count("shape_pt_sequence"), position);
                shapes.computeIfAbsent(row.text("shape_id"), id -> new ArrayList<>())
                        .add(point);
            } catch (InputException e) {
                findings.add(Findings.Kind.SKIPPED, Messages.ShapePointsThatCannot, e.getMessage());
            }
        });
        shapes.values().forEach(points -> points.sort(Comparator.comparingInt(ShapePoint::sequence)));
    }

    /** Measures those of the variant's links that still have the straight line. */
    void measure(String shapeId, Variant variant, TimingData timing, LinkIndex index) {
        if (shapes.getOrDefault(shapeId, List.of()).size() < 2 || !measured.add(new Use(shapeId, variant))) {
            return;
        }
        List<Link> links = index.along(variant);
        List<GeoPosition> stops =
                Plans.calls(variant).stream().map(Platform::getPosition).toList();
        if (links.stream().noneMatch(Link::isLengthInferred) || stops.stream().anyMatch(Objects::isNull)) {
            return;
        }
        ShapeLine line = new ShapeLine(withoutStrayPoints(shapeId, variant, stops));
        List<ShapeLine.Foot> feet = line.locate(stops);
        if (ShapeLine.misfit(feet) > CLOSE_METRES * stops.size()) {
            ShapeLine reversed = line.reversed();
            List<ShapeLine.Foot> backwards = reversed.locate(stops);
            if (ShapeLine.misfit(backwards) < ShapeLine.misfit(feet) / 2) {
                findings.add(Findings.Kind.REPAIRED, Messages.ShapesThatRunAgainstTheir, shapeId, variant);
                line = reversed;
                feet = backwards;
            }
        }
        for (int i = 0; i < links.size(); i++) {
            ShapeLine.Foot from = feet.get(i);
            ShapeLine.Foot to = feet.get(i + 1);
            Link link = links.get(i);
            double length = to.along() - from.along();
            if (!link.isLengthInferred()
                    || Math.max(from.offset(), to.offset()) > MAX_METRES_FROM_STOP
                    || length <= 0.8 * link.getLength()) {
                continue;
            }
            double reach = Speeds.highest(variant.getLine().getMode())
                    / 3.6
                    * (timing.runSecondsTo(i + 1) + Speeds.ROUNDING_SECONDS);
            if (length > Math.max(reach, 2 * link.getLength())) {
                findings.add(
                        Findings.Kind.REPAIRED,
                        Messages.DetoursOfShapesThatCannot,
                        Texts.format(Messages.After, shapeId, link.getFrom().getName()),
                        variant);
            } else {
                List<GeoPosition> bends = line.bendsBetween(from, to);
                link.setLength(Math.round(length * 100) / 100.0);
                link.setLengthInferred(false);
                link.setShape(bends.isEmpty() ? null : new Shape(bends));
            }
        }
    }

    /** The end of a spur looks the same, but has a stop. */
    private List<GeoPosition> withoutStrayPoints(String shapeId, Variant variant, List<GeoPosition> stops) {
        List<ShapePoint> points = shapes.get(shapeId);
        List<GeoPosition> kept = new ArrayList<>(List.of(points.get(0).position()));
        for (int i = 1; i < points.size(); i++) {
            GeoPosition last = kept.get(kept.size() - 1);
            GeoPosition point = points.get(i).position();
            GeoPosition next = points.get(Math.min(i + 1, points.size() - 1)).position();
            double there = last.metresTo(point);
            if (there > STRAY_METRES / 2
                    && there + point.metresTo(next) > STRAY_FACTOR * last.metresTo(next) + STRAY_METRES
                    && stops.stream().allMatch(stop -> stop.metresTo(point) > MAX_METRES_FROM_STOP)) {
                findings.add(
                        Findings.Kind.REPAIRED,
                        Messages.ShapePointsFarOffTheir,
                        Texts.format(Messages.ShapePoint, shapeId, points.get(i).sequence()),
                        variant);
            } else {
                kept.add(point);
            }
        }
        return kept;
    }
}

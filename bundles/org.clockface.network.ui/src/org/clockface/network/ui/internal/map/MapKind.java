package org.clockface.network.ui.internal.map;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clockface.editing.Moves;
import org.clockface.model.Element;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.SchematicPosition;
import org.clockface.model.values.SchematicShape;
import org.clockface.report.map.MapPoint;
import org.clockface.report.map.MapProjection;

/**
 * The geographic or the schematic map: how a place's position on it is read and written.
 *
 * @param projection kept for as long as the editor is open, so that an edit does not shift the map
 */
public record MapKind(boolean isSchematic, MapProjection projection) {
    /** Where an empty plan lies that does not say: in the open Atlantic, so that nobody takes it for a real place. */
    private static final GeoPosition NOWHERE = new GeoPosition(45, -20);

    /** Geographic, unless no station has a position on the earth. */
    public static MapKind of(Plan plan) {
        List<GeoPosition> known = plan.getStations().stream()
                .map(Station::getPosition)
                .filter(Objects::nonNull)
                .toList();
        return new MapKind(
                known.isEmpty() && !plan.getStations().isEmpty(),
                known.isEmpty()
                        ? new MapProjection(Objects.requireNonNullElse(plan.getCentre(), NOWHERE))
                        : MapProjection.around(known));
    }

    public MapKind other() {
        return new MapKind(!isSchematic, projection);
    }

    /** Null where the plan gives none. */
    public MapPoint stated(Place place) {
        if (isSchematic) {
            SchematicPosition position = place.getSchematicPosition();
            return position == null ? null : new MapPoint(position.x(), position.y());
        }
        return place.getPosition() == null ? null : projection.toMap(place.getPosition());
    }

    public GeoPosition toEarth(MapPoint point) {
        return projection.moved(projection.origin(), point.x(), point.y());
    }

    public void place(Plan plan, Map<Place, MapPoint> targets) {
        if (isSchematic) {
            targets.forEach((place, point) -> place.setSchematicPosition(toSchematic(point)));
        } else {
            Moves.setPositions(
                    plan,
                    targets.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, entry -> toEarth(entry.getValue()))));
        }
    }

    public List<MapPoint> bends(Link link) {
        if (isSchematic) {
            return link.getSchematicShape() == null
                    ? List.of()
                    : link.getSchematicShape().bends().stream()
                            .map(bend -> new MapPoint(bend.x(), bend.y()))
                            .toList();
        }
        return link.getShape() == null
                ? List.of()
                : link.getShape().bends().stream().map(projection::toMap).toList();
    }

    public void setBends(Link link, List<MapPoint> bends) {
        if (isSchematic) {
            link.setSchematicShape(
                    bends.isEmpty()
                            ? null
                            : new SchematicShape(
                                    bends.stream().map(MapKind::toSchematic).toList()));
        } else {
            Moves.setBends(link, bends.stream().map(this::toEarth).toList());
        }
    }

    /** Shifts places with their platforms, and links with their bends, as one rigid piece. No length changes. */
    public void shift(Collection<? extends Element> elements, MapPoint by) {
        for (Element element : elements) {
            if (element instanceof Station station) {
                shift(station.getPlatforms(), by);
            }
            if (element instanceof Link link && !bends(link).isEmpty()) {
                double length = link.getLength();
                setBends(
                        link,
                        bends(link).stream()
                                .map(bend -> bend.plus(by.x(), by.y()))
                                .toList());
                link.setLength(length);
            } else if (element instanceof Place place && stated(place) != null && isSchematic) {
                place.setSchematicPosition(toSchematic(stated(place).plus(by.x(), by.y())));
            } else if (element instanceof Place place && stated(place) != null) {
                place.setPosition(toEarth(stated(place).plus(by.x(), by.y())));
            }
        }
    }

    private static SchematicPosition toSchematic(MapPoint point) {
        return new SchematicPosition(Math.round(point.x() * 10) / 10.0, Math.round(point.y() * 10) / 10.0);
    }
}

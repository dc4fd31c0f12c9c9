package org.clockface.network.ui.internal.map;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.clockface.editing.Moves;
import org.clockface.editing.network.Tracks;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.report.map.MapPoint;

/** Moves places on one map, with their platforms, their switches and the bends of their links. */
public final class PlaceMoves {
    private final Scene scene;
    private final MapKind kind;
    private final Positions positions;

    public PlaceMoves(Scene scene) {
        this.scene = scene;
        kind = scene.kind();
        positions = scene.positions();
    }

    /** Shifts each place, and with it what belongs to it. */
    public void move(Plan plan, Map<Place, MapPoint> shifts) {
        Map<Place, MapPoint> targets = new HashMap<>();
        shifts.keySet().stream()
                .collect(Collectors.groupingBy(shifts::get))
                .forEach((shift, places) -> Moves.withDependents(plan, places).stream()
                        .filter(place -> shifts.containsKey(place) || kind.stated(place) != null || !kind.isSchematic())
                        .forEach(place -> targets.put(place, positions.at(place).plus(shift.x(), shift.y()))));
        for (Link link : plan.getLinks()) {
            if (targets.containsKey(link.getFrom())
                    || targets.containsKey(link.getTo())
                    || shifts.containsKey(Tracks.owner(link.getFrom()))) {
                moveBends(link, shiftOf(link.getFrom(), targets), shiftOf(link.getTo(), targets));
            }
        }
        kind.place(plan, targets);
    }

    private MapPoint shiftOf(Place place, Map<Place, MapPoint> targets) {
        Place moved = targets.containsKey(place) ? place : Tracks.owner(place);
        return targets.containsKey(moved) ? targets.get(moved).minus(positions.at(moved)) : new MapPoint(0, 0);
    }

    /** Each bend follows the nearer end the more, so that the course stretches. */
    private void moveBends(Link link, MapPoint atStart, MapPoint atEnd) {
        Course course = scene.course(link);
        if (!kind.bends(link).isEmpty()) {
            kind.setBends(
                    link,
                    kind.bends(link).stream()
                            .map(bend -> bend.minus(atStart.times(course.shareAt(bend) - 1))
                                    .minus(atEnd.times(-course.shareAt(bend))))
                            .toList());
        }
    }
}

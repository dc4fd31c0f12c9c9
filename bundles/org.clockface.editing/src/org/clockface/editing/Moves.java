package org.clockface.editing;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.Station;
import org.clockface.model.Switch;
import org.clockface.model.lists.Sequences;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Shape;

/** Moves places, and keeps what was inferred from their positions in step. */
public final class Moves {
    /** An inferred switch this near to a platform, along the track, belongs to its station. */
    private static final double STATION_REACH_METRES = 60;

    private Moves() {}

    /** The places with what moves along: a station's platforms, and the inferred switches beside them. */
    public static Set<Place> withDependents(Plan plan, Collection<? extends Place> places) {
        Set<Place> all = new LinkedHashSet<>(places);
        Map<Point, Double> reach = new HashMap<>();
        places.stream()
                .filter(Station.class::isInstance)
                .flatMap(station -> ((Station) station).getPlatforms().stream())
                .forEach(platform -> reach.put(platform, 0.0));
        List<Link> shortLinks = plan.getLinks().stream()
                .filter(link -> link.getLength() <= STATION_REACH_METRES)
                .toList();
        for (int before = -1; before < reach.size(); ) {
            before = reach.size();
            for (Link link : shortLinks) {
                extend(reach, link.getFrom(), link.getTo(), link.getLength());
                extend(reach, link.getTo(), link.getFrom(), link.getLength());
            }
        }
        all.addAll(reach.keySet());
        return all;
    }

    private static void extend(Map<Point, Double> reach, Point from, Point to, double metres) {
        if (reach.containsKey(from)
                && to instanceof Switch
                && to.isInferred()
                && reach.get(from) + metres <= STATION_REACH_METRES) {
            reach.putIfAbsent(to, reach.get(from) + metres);
        }
    }

    /** Sets the positions. An inferred length changes as much as the line between its ends; a stated one stays. */
    public static void setPositions(Plan plan, Map<? extends Place, GeoPosition> positions) {
        Map<Link, Double> before = new LinkedHashMap<>();
        plan.getLinks().stream()
                .filter(link -> positions.containsKey(link.getFrom()) || positions.containsKey(link.getTo()))
                .forEach(link -> before.put(link, drawnLength(link)));
        positions.forEach(Place::setPosition);
        Sequences.only(Platform.class, positions.keySet()).forEach(platform -> platform.setFeedPosition(null));
        before.forEach(Moves::followLength);
    }

    /** Replaces the link's bends, with the same effect on its length as a move. */
    public static void setBends(Link link, List<GeoPosition> bends) {
        double before = drawnLength(link);
        link.setShape(bends.isEmpty() ? null : new Shape(bends));
        followLength(link, before);
    }

    private static void followLength(Link link, double before) {
        double after = drawnLength(link);
        if ((link.isLengthInferred() || link.getLength() == 0) && !Double.isNaN(after)) {
            double length = Double.isNaN(before) || link.getLength() == 0 ? after : link.getLength() + after - before;
            link.setLength(Math.max(1, Math.round(length * 100) / 100.0));
            link.setLengthInferred(true);
        }
    }

    /** Over the bends; NaN where an end has no position. */
    public static double drawnLength(Link link) {
        GeoPosition last = link.getFrom().getPosition();
        if (last == null || link.getTo().getPosition() == null) {
            return Double.NaN;
        }
        double metres = 0;
        for (GeoPosition bend : link.getShape() == null
                ? List.<GeoPosition>of()
                : link.getShape().bends()) {
            metres += last.metresTo(bend);
            last = bend;
        }
        return metres + last.metresTo(link.getTo().getPosition());
    }
}

package org.clockface.editing.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.clockface.editing.Labels;
import org.clockface.editing.Moves;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Point;
import org.clockface.model.RouteStep;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.SchematicPosition;
import org.clockface.model.values.Shape;

/** Adds, splits and reconnects links. The routes over them follow. */
public final class LinkEdits {
    /** What is laid between two places. */
    public enum Kind {
        TWO_WAY,
        ONE_WAY,
        SINGLE_TRACK
    }

    /**
     * Where a link is cut.
     *
     * @param share of its length that lies before the cut
     */
    public record Cut(Link link, double share) {}

    private final PlanBuilder builder;
    private final Routing routing;

    public LinkEdits(PlanBuilder builder) {
        this.builder = builder;
        routing = new Routing(builder);
    }

    /** Stations get the platforms that this needs. Returns the link of each direction. */
    public List<Link> connect(Place from, Place to, Kind kind) throws InputException {
        InputException.require(
                from != to && Tracks.owner(from) != to && Tracks.owner(to) != from,
                Messages.LinkNeedsTwoDifferentPlaces);
        int before = builder.plan().getLinks().size();
        Link out = oneWay(from, to);
        List<Link> links = kind == Kind.ONE_WAY ? List.of(out) : List.of(out, oneWay(to, from));
        Texts.require(
                builder.plan().getLinks().size() > before
                        || kind == Kind.SINGLE_TRACK && out.getSingleTrackWith() != links.get(1),
                Messages.AndAreLinkedAlready,
                Labels.of(from),
                Labels.of(to));
        if (kind == Kind.SINGLE_TRACK) {
            setSingleTrack(out, links.get(1));
        }
        return links;
    }

    private Link oneWay(Place from, Place to) throws InputException {
        if (from instanceof Station one && to instanceof Station other) {
            List<RouteStep> steps = routing.through(List.of(one, other), Set.of(), 0);
            return IntStream.range(1, steps.size())
                    .mapToObj(
                            i -> link(steps.get(i - 1).getPoint(), steps.get(i).getPoint()))
                    .max(Comparator.comparingDouble(Link::getLength))
                    .orElseThrow();
        }
        return builder.plan().getLinks().stream()
                .filter(link -> isAt(link.getFrom(), from) && isAt(link.getTo(), to))
                .findFirst()
                .orElseGet(() -> link(routing.end(from, to, true), routing.end(to, from, false)));
    }

    private static boolean isAt(Point point, Place place) {
        return point == place || Tracks.owner(point) == place;
    }

    private Link link(Point from, Point to) {
        return routing.tracks().link(builder, from, to);
    }

    /** Pairs the link with the opposing one, or with null makes it a track of its own. */
    public static void setSingleTrack(Link link, Link opposing) {
        for (Link each : ((Plan) link.eContainer()).getLinks()) {
            Link partner = each.getSingleTrackWith();
            if (partner != null && (each == link || partner == link || each == opposing || partner == opposing)) {
                each.setSingleTrackWith(null);
            }
        }
        if (opposing != null) {
            link.setSingleTrackWith(opposing);
            opposing.setSingleTrackWith(link);
        }
    }

    /** Leads the links through a switch, or through a new platform each of a station, at which their routes then call. */
    public void split(List<Cut> cuts, Place at) throws InputException {
        locate(at, cuts.get(0));
        Map<Link, List<Link>> pieces = new LinkedHashMap<>();
        for (Cut cut : cuts) {
            Link whole = cut.link();
            Point middle = at instanceof Station station ? routing.newPlatform(station) : (Point) at;
            List<Link> two = List.of(link(whole.getFrom(), middle), link(middle, whole.getTo()));
            double before = Math.round(whole.getLength() * Math.max(0.01, Math.min(0.99, cut.share())) * 100) / 100.0;
            two.get(0).setLength(before);
            two.get(1).setLength(Math.round((whole.getLength() - before) * 100) / 100.0);
            for (Link piece : two) {
                piece.setLengthInferred(whole.isLengthInferred());
                piece.setSpeedLimit(whole.getSpeedLimit());
                piece.setMapped(whole.isMapped());
                piece.setShared(whole.isShared());
            }
            shareBends(whole, cut.share(), two);
            pieces.put(whole, two);
        }
        pieces.forEach((whole, two) -> {
            List<Link> opposing = pieces.get(whole.getSingleTrackWith());
            if (opposing != null) {
                setSingleTrack(two.get(0), opposing.get(1));
                setSingleTrack(two.get(1), opposing.get(0));
            }
        });
        for (Map.Entry<Link, List<Link>> entry : pieces.entrySet()) {
            replace(
                    entry.getKey(),
                    (steps, end) -> steps.add(
                            end, PlanBuilder.step(entry.getValue().get(0).getTo())));
        }
    }

    /** On a map where the place has no position, it lies between the link's ends. */
    private static void locate(Place place, Cut cut) {
        Place from = Tracks.owner(cut.link().getFrom());
        Place to = Tracks.owner(cut.link().getTo());
        if (place.getPosition() == null && from.getPosition() != null && to.getPosition() != null) {
            place.setPosition(from.getPosition().towards(to.getPosition(), cut.share()));
        }
        SchematicPosition one = from.getSchematicPosition();
        SchematicPosition other = to.getSchematicPosition();
        if (place.getSchematicPosition() == null && one != null && other != null) {
            place.setSchematicPosition(new SchematicPosition(
                    Math.round(one.x() + (other.x() - one.x()) * cut.share()),
                    Math.round(one.y() + (other.y() - one.y()) * cut.share())));
        }
    }

    private static void shareBends(Link whole, double share, List<Link> two) {
        if (whole.getShape() == null || Double.isNaN(Moves.drawnLength(whole))) {
            return;
        }
        List<GeoPosition> bends = whole.getShape().bends();
        double left = share * Moves.drawnLength(whole);
        int before = 0;
        for (GeoPosition last = whole.getFrom().getPosition(); before < bends.size(); last = bends.get(before++)) {
            left -= last.metresTo(bends.get(before));
            if (left <= 0) {
                break;
            }
        }
        two.get(0).setShape(before == 0 ? null : new Shape(bends.subList(0, before)));
        two.get(1).setShape(before == bends.size() ? null : new Shape(bends.subList(before, bends.size())));
    }

    /** Moves one end of the link. Its routes go by the new place, and get the further link that this takes. */
    public Link reconnect(Link link, boolean isStart, Place target) throws InputException {
        Point fixed = isStart ? link.getTo() : link.getFrom();
        InputException.require(!isAt(fixed, target), Messages.LinkNeedsTwoDifferentPlaces);
        if (isAt(isStart ? link.getFrom() : link.getTo(), target)) {
            return link;
        }
        Point moved = routing.end(target, fixed, isStart);
        Link made = isStart ? link(moved, fixed) : link(fixed, moved);
        made.setSpeedLimit(link.getSpeedLimit());
        replace(link, (steps, end) -> {
            int index = isStart ? end - 1 : end;
            RouteStep old = steps.get(index);
            steps.set(index, old.isPassing() ? Routing.passing(moved) : PlanBuilder.step(moved));
        });
        return made;
    }

    /** Changes each route where it runs over the link, given the place of the link's end among its steps. Then the link goes. */
    private void replace(Link old, ObjIntConsumer<List<RouteStep>> change) throws InputException {
        for (Variant variant : Plans.variants(builder.plan())
                .filter(each -> builder.links().along(each).contains(old))
                .toList()) {
            RouteChange reroute = new RouteChange(builder, variant);
            List<RouteStep> steps = new ArrayList<>(variant.getSteps());
            for (int end = steps.size() - 1; end > 0; end--) {
                if (steps.get(end - 1).getPoint() == old.getFrom()
                        && steps.get(end).getPoint() == old.getTo()) {
                    change.accept(steps, end);
                }
            }
            for (int i = steps.size() - 1; i > 0; i--) {
                if (steps.get(i - 1).getPoint() == steps.get(i).getPoint()) {
                    steps.remove(i);
                } else {
                    link(steps.get(i - 1).getPoint(), steps.get(i).getPoint());
                }
            }
            reroute.apply(steps);
        }
        // A changed route may have come to lead over the old link again.
        if (Plans.variants(builder.plan())
                .noneMatch(variant -> builder.links().along(variant).contains(old))) {
            setSingleTrack(old, null);
            builder.plan().getLinks().remove(old);
            builder.links().remove(old);
        }
    }
}

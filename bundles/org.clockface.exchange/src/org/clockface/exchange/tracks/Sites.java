package org.clockface.exchange.tracks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clockface.exchange.tracks.Rails.Node;
import org.clockface.exchange.tracks.Rails.Piece;
import org.clockface.model.Point;
import org.clockface.model.lists.DisjointSets;
import org.clockface.model.lists.Sequences;
import org.clockface.model.maps.MapFeature;

/** The places at which matched routes stop, merge, part or cross. */
final class Sites {
    /** A node, or one direction's side of it where a line stands for two tracks. */
    static final class Site {
        final Node node;
        final double bearing;
        final Set<Piece> tracks = new LinkedHashSet<>();

        /** Its platforms and its switch, in the order in which they are passed along the bearing. */
        final List<Point> points = new ArrayList<>();

        /** The tracks by the ways through it. Ways that share no track only cross. */
        private final Set<Object> ways = new HashSet<>();

        Site(Node node, double bearing) {
            this.node = node;
            this.bearing = bearing;
        }

        boolean isJunction() {
            return tracks.size() > 2;
        }

        boolean isCrossing() {
            return tracks.size() == 2 * ways.size();
        }

        List<Point> pointsAlong(Piece piece) {
            return Math.cos(piece.bearing - bearing) >= 0 ? points : Sequences.reversed(points);
        }
    }

    private record End(Node node, Piece track) {}

    private final Set<Piece> doubled;
    private final DisjointSets<End> ways = new DisjointSets<>();
    private final Map<Object, Site> sites = new LinkedHashMap<>();

    /** The doubled rails are taken for a track in each direction. */
    Sites(Collection<List<List<Piece>>> routes, Set<Piece> doubled) {
        this.doubled = doubled;
        for (List<List<Piece>> route : routes) {
            List<Piece> all = route.stream().flatMap(List::stream).toList();
            for (int i = 1; i < all.size(); i++) {
                if (all.get(i - 1).to == all.get(i).from) {
                    ways.join(end(all.get(i).from, all.get(i - 1)), end(all.get(i).from, all.get(i)));
                }
            }
        }
        routes.stream().flatMap(List::stream).flatMap(List::stream).distinct().forEach(piece -> {
            for (Node node : List.of(piece.from, piece.to)) {
                Site site = at(node, piece);
                site.tracks.add(track(piece));
                site.ways.add(ways.root(end(node, piece)));
            }
        });
    }

    private End end(Node node, Piece piece) {
        return new End(node, track(piece));
    }

    /** The same for both directions, where they use the same rails. */
    Piece track(Piece piece) {
        return isDouble(piece) ? piece : piece.rails();
    }

    private boolean isDouble(Piece piece) {
        return piece.way.running() == MapFeature.Running.DOUBLE || doubled.contains(piece.rails());
    }

    /** The node is at either end of the piece. */
    Site at(Node node, Piece piece) {
        return sites.computeIfAbsent(
                node.leaving.stream().anyMatch(this::isDouble) ? ways.root(end(node, piece)) : node,
                key -> new Site(node, piece.bearing));
    }

    Collection<Site> all() {
        return sites.values();
    }
}

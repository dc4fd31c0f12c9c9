package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.editing.network.Fragment;
import org.clockface.editing.network.LinkEdits;
import org.clockface.editing.network.Tracks;
import org.clockface.layout.SchematicLayout;
import org.clockface.model.Element;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Station;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.lists.Sequences;
import org.clockface.model.values.SchematicPosition;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.MapKind;
import org.clockface.network.ui.internal.map.PlaceMoves;
import org.clockface.network.ui.internal.map.Positions;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Dialogs;

/** The edits that need to know where things lie on the map. Each is one undo step. */
public final class MapEdits {
    private final NetworkViewer viewer;
    private final PlanSession session;

    public MapEdits(NetworkViewer viewer) {
        this.viewer = viewer;
        session = viewer.session();
    }

    /** Within an edit: puts a new place at that point of the map. */
    public <T extends Place> T put(T place, MapPoint at) {
        viewer.scene().kind().place(session.plan(), Map.of(place, at));
        return place;
    }

    /** Within an edit: leads the track through the new place, where it comes nearest to the point. */
    public <T extends Place> T insert(PlanBuilder builder, T place, TrackGlyph track, MapPoint at)
            throws InputException {
        Set<Link> links = new LinkedHashSet<>(track.mainLinks());
        track.mainLinks().stream()
                .map(Link::getSingleTrackWith)
                .filter(Objects::nonNull)
                .forEach(links::add);
        List<LinkEdits.Cut> cuts = links.stream()
                .map(link -> new LinkEdits.Cut(link, viewer.scene().course(link).shareAt(at)))
                .toList();
        new LinkEdits(builder).split(cuts, put(place, track.course().nearest(at)));
        return place;
    }

    void reconnect(TrackGlyph track, boolean isStart, Place target) {
        session.tryBuild(Messages.Reconnect, builder -> {
            Place end = track.end(isStart);
            LinkEdits edits = new LinkEdits(builder);
            boolean wasSingle = track.mainLinks().size() == 2
                    && track.mainLinks().get(0).getSingleTrackWith()
                            == track.mainLinks().get(1);
            List<Link> made = new ArrayList<>();
            for (Link link : track.mainLinks()) {
                made.add(edits.reconnect(link, link.getFrom() == end || Tracks.owner(link.getFrom()) == end, target));
            }
            if (wasSingle && made.get(0) != made.get(1)) {
                LinkEdits.setSingleTrack(made.get(0), made.get(1));
            }
            return made;
        });
    }

    /** The points are with both ends, which stay as they are. */
    public void setCourse(TrackGlyph track, List<MapPoint> points) {
        List<MapPoint> bends = points.subList(1, points.size() - 1);
        Positions positions = viewer.scene().positions();
        MapPoint way = positions.at(track.end(false)).minus(positions.at(track.end(true)));
        session.tryEdit(Messages.Bend, plan -> {
            for (Link link : Sequences.only(Link.class, track.elements())) {
                boolean isSameWay = positions
                                .at(link.getTo())
                                .minus(positions.at(link.getFrom()))
                                .dot(way)
                        >= 0;
                viewer.scene()
                        .kind()
                        .setBends(
                                link,
                                !track.mainLinks().contains(link)
                                        ? List.of()
                                        : isSameWay ? bends : Sequences.reversed(bends));
            }
        });
    }

    public void removeBend(TrackGlyph track, int index) {
        List<MapPoint> points = new ArrayList<>(track.course().points());
        points.remove(index);
        setCourse(track, points);
    }

    public void arrange(Arrangement arrangement) {
        List<Place> places = session.selected(Place.class);
        List<MapPoint> points =
                places.stream().map(viewer.scene().positions()::at).toList();
        List<MapPoint> targets = arrangement.apply(points);
        session.tryEdit(arrangement.label(), plan -> new PlaceMoves(viewer.scene())
                .move(
                        plan,
                        IntStream.range(0, places.size())
                                .boxed()
                                .filter(i -> !targets.get(i).equals(points.get(i)))
                                .collect(Collectors.toMap(
                                        places::get, i -> targets.get(i).minus(points.get(i))))));
    }

    /** Adds a copy with its middle at the point. On the other map it lies a little beside the original. */
    public void paste(Fragment fragment, MapPoint at) {
        session.tryBuild(Messages.Paste, builder -> {
            List<Element> copies = fragment.paste(builder);
            List<Place> places = Sequences.only(Place.class, copies);
            MapKind kind = viewer.scene().kind();
            MapPoint middle = Extent.of(places.stream()
                            .map(kind::stated)
                            .filter(Objects::nonNull)
                            .toList())
                    .centre();
            kind.shift(copies, viewer.snap(at.minus(middle)));
            kind.other().shift(copies, new MapPoint(Positions.USUAL_SPACING / 2, Positions.USUAL_SPACING / 2));
            return places;
        });
    }

    /** Computes off the UI thread. Returns whether it was done. */
    public boolean layOut() {
        String label = Messages.LayOut;
        return Dialogs.attempt(label, () -> {
            SchematicLayout layout = new SchematicLayout(session.plan());
            Map<Station, SchematicPosition> positions = Dialogs.inBackground(layout::compute);
            session.edit(label, plan -> SchematicLayout.apply(plan, positions));
        });
    }
}

package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockface.editing.Labels;
import org.clockface.model.Place;
import org.clockface.model.text.Texts;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.PlaceMoves;
import org.clockface.network.ui.internal.map.StationPair;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;

/** Moves the places of a request together, and shows where they will land. */
final class MovePolicy extends GraphicalEditPolicy {
    private static final int MAX_PLACES_PREVIEWED = 300;

    private final NetworkViewer viewer;

    MovePolicy(NetworkViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof ChangeBoundsRequest move) || places(move).isEmpty()) {
            return null;
        }
        List<Place> places = places(move);
        MapPoint shift = shift(move);
        String label = Texts.format(
                Messages.Move,
                places.size() == 1 ? Labels.of(places.get(0)) : Texts.format(Messages.Places, places.size()));
        return new EditCommand(viewer.session(), label, plan -> new PlaceMoves(viewer.scene())
                .move(plan, places.stream().collect(Collectors.toMap(place -> place, place -> shift))));
    }

    private static List<Place> places(ChangeBoundsRequest move) {
        List<?> parts = move.getEditParts();
        return parts.stream()
                .map(part -> ((EditPart) part).getModel())
                .filter(Place.class::isInstance)
                .map(Place.class::cast)
                .toList();
    }

    private MapPoint shift(ChangeBoundsRequest move) {
        return move.getExtendedData().get(MoveTracker.MAP_SHIFT) instanceof MapPoint exact
                ? exact
                : new MapPoint(move.getMoveDelta().x, move.getMoveDelta().y)
                        .times(1 / viewer.camera().scale());
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (request instanceof ChangeBoundsRequest move) {
            MapPoint shift = shift(move);
            Set<Place> moved = new HashSet<>(places(move));
            Function<Place, MapPoint> pixel = place -> viewer.camera()
                    .toScreen(viewer.scene().positions().at(place).minus(shift.times(moved.contains(place) ? -1 : 0)));
            List<Mark> marks = new ArrayList<>();
            for (Glyph glyph : viewer.scene().glyphs().values()) {
                if (glyph.key() instanceof StationPair pair
                        && (moved.contains(pair.one()) || moved.contains(pair.other()))) {
                    marks.add(Feedback.line(pixel.apply(pair.one()), pixel.apply(pair.other())));
                }
            }
            moved.stream()
                    .limit(MAX_PLACES_PREVIEWED)
                    .map(pixel)
                    .map(Feedback::ring)
                    .forEach(marks::add);
            viewer.showFeedback(marks);
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        viewer.showFeedback(List.of());
    }
}

package org.clockface.network.ui.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clockface.editing.network.PlaceEdits;
import org.clockface.model.Place;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.StationGlyph;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.network.ui.internal.parts.Feedback;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;

/** Adds a station, platform, switch or depot with each click. A station or switch on a track splits it. */
final class PlaceTool extends MapTool {
    private static final double PLATFORM_REACH_PIXELS = 120;

    /** What it adds. */
    enum Kind {
        STATION,
        PLATFORM,
        SWITCH,
        DEPOT
    }

    private final Kind kind;

    PlaceTool(NetworkViewer viewer, Kind kind) {
        super(viewer);
        this.kind = kind;
    }

    @Override
    String hint() {
        return switch (kind) {
            case STATION -> Messages.StationHint;
            case PLATFORM -> Messages.PlatformHint;
            case SWITCH -> Messages.SwitchHint;
            case DEPOT -> Messages.DepotHint;
        };
    }

    @Override
    void click(MapPoint pixel) {
        if (kind == Kind.PLATFORM) {
            stationNear(pixel).ifPresent(station -> addPlatform(station, pixel));
            return;
        }
        if (viewer.placeAt(pixel).isPresent()) {
            return;
        }
        Optional<TrackGlyph> track = splits(pixel);
        boolean isAdded = session.tryBuild(undoLabel(), builder -> {
            PlaceEdits places = new PlaceEdits(builder);
            Place place = kind == Kind.STATION
                    ? places.addStation()
                    : kind == Kind.SWITCH ? places.addSwitch() : places.addDepot();
            return List.of(
                    track.isPresent()
                            ? edits.insert(
                                    builder, place, track.get(), viewer.camera().toMap(pixel.x(), pixel.y()))
                            : edits.put(place, onMap(pixel)));
        });
        if (isAdded && kind != Kind.SWITCH) {
            NameEditor.open(viewer, session.selected(Place.class).get(0));
        }
    }

    private Optional<TrackGlyph> splits(MapPoint pixel) {
        return trackAt(pixel).filter(track -> kind != Kind.DEPOT);
    }

    /** Zoomed out, the platform lies at its station. */
    private void addPlatform(Station station, MapPoint pixel) {
        boolean isPlaced = viewer.look().isDetailed();
        session.tryBuild(undoLabel(), builder -> {
            Platform platform = new PlaceEdits(builder).addPlatform(station);
            return List.of(isPlaced ? edits.put(platform, viewer.camera().toMap(pixel.x(), pixel.y())) : platform);
        });
        if (!isPlaced) {
            session.reveal(session.selection());
        }
    }

    private Optional<Station> stationNear(MapPoint pixel) {
        return viewer.scene().stations().stream()
                .map(StationGlyph::key)
                .min(Comparator.comparingDouble(
                        station -> viewer.pixel(station).minus(pixel).length()))
                .filter(station -> viewer.pixel(station).minus(pixel).length() <= PLATFORM_REACH_PIXELS);
    }

    @Override
    List<Mark> feedback(MapPoint pixel) {
        if (kind == Kind.PLATFORM) {
            return stationNear(pixel)
                    .map(station -> List.of(Feedback.line(viewer.pixel(station), pixel), Feedback.ring(pixel)))
                    .orElse(List.of());
        }
        return viewer.placeAt(pixel).isPresent()
                ? List.of()
                : List.of(Feedback.ring(viewer.camera()
                        .toScreen(splits(pixel)
                                .map(track ->
                                        track.course().nearest(viewer.camera().toMap(pixel.x(), pixel.y())))
                                .orElse(onMap(pixel)))));
    }

    private String undoLabel() {
        return switch (kind) {
            case STATION -> Messages.AddStation;
            case PLATFORM -> Messages.AddPlatform;
            case SWITCH -> Messages.AddSwitch;
            case DEPOT -> Messages.AddDepot;
        };
    }
}

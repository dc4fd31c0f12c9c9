package org.clockface.network.ui.internal.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.editing.network.LineEdits;
import org.clockface.editing.network.PlaceEdits;
import org.clockface.editing.network.Tracks;
import org.clockface.model.Element;
import org.clockface.model.Line;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.LineFilter;
import org.clockface.network.ui.internal.map.StationGlyph;
import org.clockface.network.ui.internal.parts.Feedback;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** Collects stations click by click, for a new line or for a new way of the selected one. A click on the empty map is a new station. */
public final class RouteTool extends MapTool {
    /** A station, or null for one to be made at the point. */
    private record Stop(Station station, MapPoint at) {}

    private final boolean isRerouting;
    private final List<Stop> stops = new ArrayList<>();

    RouteTool(NetworkViewer viewer, boolean isRerouting) {
        super(viewer);
        this.isRerouting = isRerouting;
    }

    @Override
    String hint() {
        return isRerouting ? Messages.RerouteHint : Messages.LineHint;
    }

    private Stop stopAt(MapPoint pixel) {
        Optional<Station> station = viewer.placeAt(pixel)
                .map(Tracks::owner)
                .filter(Station.class::isInstance)
                .map(Station.class::cast)
                .or(() -> viewer.scene().stations().stream()
                        .filter(glyph -> glyph.position().minus(onMap(pixel)).length() < 1)
                        .map(StationGlyph::key)
                        .findFirst());
        return station.map(known -> new Stop(known, viewer.scene().positions().at(known)))
                .or(() -> stops.stream()
                        .filter(stop ->
                                viewer.camera().toScreen(stop.at()).minus(pixel).length() <= 8)
                        .findFirst())
                .orElse(new Stop(null, onMap(pixel)));
    }

    @Override
    void click(MapPoint pixel) {
        Stop stop = stopAt(pixel);
        if (stops.isEmpty() || !stops.get(stops.size() - 1).equals(stop)) {
            stops.add(stop);
        }
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        finish();
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.CR) {
            finish();
        } else if (event.character != SWT.BS || !takeBack()) {
            return super.handleKeyDown(event);
        }
        return true;
    }

    /** Drops the last stop, and returns whether there was one. */
    public boolean takeBack() {
        if (stops.isEmpty()) {
            return false;
        }
        stops.remove(stops.size() - 1);
        preview();
        return true;
    }

    private void finish() {
        stops.removeIf(stop -> stop.station() != null && !session.holds(stop.station()));
        if (stops.size() < 2) {
            return;
        }
        List<Stop> way = List.copyOf(stops);
        stops.clear();
        if (session.tryBuild(isRerouting ? Messages.Reroute : Messages.DrawLine, builder -> build(builder, way))) {
            getDomain().loadDefaultTool();
        }
    }

    private List<? extends Element> build(PlanBuilder builder, List<Stop> way) throws InputException {
        Map<Stop, Station> made = new HashMap<>();
        List<Station> stations = way.stream()
                .map(stop -> stop.station() != null
                        ? stop.station()
                        : made.computeIfAbsent(stop, key -> edits.put(new PlaceEdits(builder).addStation(), stop.at())))
                .toList();
        if (!isRerouting) {
            return List.of(new LineEdits(builder).draw(stations));
        }
        List<? extends Element> chosen = routesMeant(stations);
        new LineEdits(builder)
                .reroute(
                        chosen.stream()
                                .flatMap(element -> element instanceof Line line
                                        ? line.getVariants().stream()
                                        : Stream.of((Variant) element))
                                .distinct()
                                .toList(),
                        stations);
        return chosen;
    }

    /** The selected lines and variants, or else the one line that stops at an end of the way. */
    private List<? extends Element> routesMeant(List<Station> way) throws InputException {
        List<Element> selected = session.selected(Element.class).stream()
                .filter(element -> element instanceof Line || element instanceof Variant)
                .toList();
        List<Line> lines = Plans.variants(session.plan())
                .filter(variant ->
                        !Collections.disjoint(Plans.stations(variant), List.of(way.get(0), way.get(way.size() - 1))))
                .map(Variant::getLine)
                .filter(LineFilter.of(session)::shows)
                .distinct()
                .toList();
        InputException.require(!selected.isEmpty() || lines.size() == 1, Messages.WhichLine);
        return selected.isEmpty() ? lines : selected;
    }

    @Override
    List<Mark> feedback(MapPoint pixel) {
        List<MapPoint> pixels = Stream.concat(stops.stream(), Stream.of(stopAt(pixel)))
                .map(stop -> viewer.camera().toScreen(stop.at()))
                .toList();
        List<Mark> marks = Feedback.path(pixels);
        pixels.stream().map(Feedback::ring).forEach(marks::add);
        return marks;
    }
}

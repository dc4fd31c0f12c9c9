package org.example.walk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.GeoPosition;
import org.clockface.network.ui.internal.NetworkEditor;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.map.MapPoint;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.graphics.Point;

/** The steps of the walk that edit the map. */
final class Drawing {
    private Drawing() {}

    static NetworkViewer viewer() {
        return NetworkEditor.active().orElseThrow().viewer();
    }

    static Plan plan() {
        return viewer().session().plan();
    }

    /** Drags the westernmost station further west, and returns it. */
    static Station moveAStation() {
        Station station = Screen.read(() -> plan().getStations().stream()
                .min(Comparator.comparingDouble(each -> each.getPosition().longitude()))
                .orElseThrow());
        GeoPosition before = Screen.read(station::getPosition);
        Point at = pixel(station);
        Hand.drag(at, new Point(at.x - 24, at.y));
        Screen.waitFor("the station to move", () -> station.getPosition().longitude() < before.longitude());
        return station;
    }

    /** Draws a line from there over two new stations, and gives it trips. */
    static void drawALine(Station from) {
        int lines = Screen.read(() -> plan().getLines().size());
        long trips = Screen.read(() -> Plans.trips(plan()).count());
        useTool("Line");
        Point at = pixel(from);
        Hand.click(at);
        Hand.click(new Point(at.x - 40, at.y + 10));
        Hand.doubleClick(new Point(at.x - 80, at.y + 20));
        Screen.waitFor(
                "a new line",
                () -> plan().getLines().size() == lines + 1
                        && plan().getLines().get(lines).getVariants().size() == 2);
        useTool("Select");
        Hand.press("Add Trips…");
        Hand.press("Add");
        Screen.waitFor("its trips", () -> Plans.trips(plan()).count() > trips);
    }

    private static Point pixel(Station station) {
        return Screen.find("the station", () -> {
            MapPoint pixel = viewer().pixel(station);
            return Optional.of(
                    viewer().getControl().toDisplay((int) Math.round(pixel.x()), (int) Math.round(pixel.y())));
        });
    }

    private static void useTool(String name) {
        Hand.click(Screen.read(() -> {
            PaletteViewer palette = NetworkEditor.active().orElseThrow().palette();
            List<?> parts = List.of(palette.getEditPartRegistry().values().toArray());
            org.eclipse.draw2d.geometry.Point centre = parts.stream()
                    .filter(GraphicalEditPart.class::isInstance)
                    .map(GraphicalEditPart.class::cast)
                    .filter(part -> part.getModel() instanceof PaletteEntry entry && name.equals(entry.getLabel()))
                    .findFirst()
                    .orElseThrow()
                    .getFigure()
                    .getBounds()
                    .getCenter();
            return palette.getControl().toDisplay(centre.x, centre.y);
        }));
    }
}

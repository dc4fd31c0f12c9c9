package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockface.editing.Labels;
import org.clockface.model.text.Texts;
import org.clockface.network.ui.internal.Messages;
import org.clockface.report.MapOverlay;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.drawing.Sketch;
import org.clockface.report.map.LabelPlacer;
import org.clockface.report.map.MapLine;
import org.clockface.report.map.MapPoint;
import org.clockface.report.output.TextReport;
import org.clockface.ui.widgets.MarkPainter;

/** The text on the map: station names where they find room, the key to the lines, and the scale. */
public final class Lettering {
    private static final double TEXT_SIZE = 11;
    private static final int MAX_NAME_LENGTH = 36;
    private static final int MAX_LINES_IN_KEY = 16;

    /** One name for so many square pixels, at most. More would bury the lines. */
    private static final double AREA_PER_NAME = 4500;

    /** Names keep off an overlay, unless the network is too dense to leave them any room. */
    private static final int MOST_STATIONS_KEPT_CLEAR = 400;

    private static final double OVERLAY_WIDTH = 5;
    private static final double PLATFORM_ROOM = 13;
    private static final double LEAST_SLANT_PIXELS = 17;

    private final Scene scene;
    private final Look look;
    private final ToDoubleFunction<String> textWidth;
    private final LabelPlacer placer;
    private final List<Mark> marks = new ArrayList<>();

    private Lettering(Scene scene, Look look, MarkPainter painter) {
        this.scene = scene;
        this.look = look;
        textWidth = text -> painter.textSize(text, TEXT_SIZE).width;
        placer = new LabelPlacer(look.camera().width(), look.camera().height());
    }

    /** The names keep off the given glyphs, and those of the preferred stations are placed first. */
    public static List<Mark> of(
            Scene scene, Look look, List<Glyph> shown, Set<?> preferred, MapOverlay overlay, MarkPainter painter) {
        Lettering lettering = new Lettering(scene, look, painter);
        if (overlay.isEmpty()) {
            lettering.addKey(lettering.keyLines(), 8);
        } else {
            lettering.marks.add(new Mark.Caption(8, 13, overlay.title(), Mark.Anchor.START, TEXT_SIZE, Palette.INK));
            lettering.placer.blockLine(
                    new MapPoint(0, 13), new MapPoint(lettering.textWidth.applyAsDouble(overlay.title()), 13), 24);
            lettering.addKey(
                    IntStream.range(0, overlay.levels().size())
                            .mapToObj(
                                    level -> new MapLine(overlay.levels().get(level), MapOverlay.COLOURS.get(level), 1))
                            .toList(),
                    24);
        }
        lettering.addScale();
        lettering.addNames(shown, preferred, !overlay.isEmpty());
        return lettering.marks;
    }

    private void addNames(List<Glyph> shown, Set<?> preferred, boolean hasOverlay) {
        List<StationGlyph> stations = shown.stream()
                .filter(StationGlyph.class::isInstance)
                .map(StationGlyph.class::cast)
                .collect(Collectors.toList());
        Collections.reverse(stations);
        stations.sort(Comparator.comparing(station -> !preferred.contains(station.key())));
        double leastWidth = hasOverlay && stations.size() <= MOST_STATIONS_KEPT_CLEAR ? OVERLAY_WIDTH : 0;
        shown.forEach(glyph -> block(glyph, leastWidth));
        int room = (int) (look.camera().width() * look.camera().height() / AREA_PER_NAME);
        for (int i = 0; i < stations.size() && room > 0; i++) {
            StationGlyph station = stations.get(i);
            String name = Sketch.shorten(TextReport.printable(Labels.of(station.key())), MAX_NAME_LENGTH);
            double width = textWidth.applyAsDouble(name);
            MapPoint at = look.onScreen(station.position());
            double radius = look.isDetailed() ? PLATFORM_ROOM : station.radius(look);
            Optional<MapPoint> slanted = isInRow(station, width)
                    ? placer.placeSlanted(at, radius + 2, width, TEXT_SIZE + 3)
                    : Optional.empty();
            if (slanted.isPresent()) {
                marks.add(new Mark.Slanted(slanted.get().x(), slanted.get().y(), name, TEXT_SIZE, Palette.INK));
                room--;
                continue;
            }
            Optional<MapPoint> corner = placer.place(at, radius + 1, width, TEXT_SIZE + 3)
                    .or(() -> placer.place(at, radius + 7, width, TEXT_SIZE + 3));
            if (corner.isPresent()) {
                marks.add(new Mark.Caption(
                        corner.get().x(),
                        corner.get().y() + TEXT_SIZE / 2 + 1.5,
                        name,
                        Mark.Anchor.START,
                        TEXT_SIZE,
                        Palette.INK));
                room--;
            }
        }
    }

    /** On the schematic map, names along a level track are slanted where they would run into each other. */
    private boolean isInRow(StationGlyph station, double width) {
        List<MapPoint> ways = scene.kind().isSchematic()
                ? scene.neighbours(station.key()).stream()
                        .map(other ->
                                look.onScreen(scene.positions().at(other)).minus(look.onScreen(station.position())))
                        .toList()
                : List.of();
        return ways.size() == 2
                && ways.stream()
                        .allMatch(
                                way -> Math.abs(way.y()) < 0.2 * Math.abs(way.x()) && way.length() > LEAST_SLANT_PIXELS)
                && ways.get(0).length() < Math.max(width, 80);
    }

    /** Thin lines and the tiniest marks may lie under a name. Otherwise a dense network would have none. */
    private void block(Glyph glyph, double leastWidth) {
        if (glyph instanceof StationGlyph station && Math.max(station.radius(look), leastWidth / 2) >= 2) {
            placer.blockStation(look.onScreen(station.position()), Math.max(station.radius(look), leastWidth / 2));
        } else if (glyph instanceof PointGlyph point) {
            placer.blockDot(point.pixel(look), 4);
        } else if (glyph instanceof CorridorGlyph corridor
                && (Math.max(corridor.width(look), leastWidth) >= 2 || look.weight() >= 1)) {
            block(corridor.pixels(look), Math.max(corridor.width(look), leastWidth));
        } else if (glyph instanceof LinkGlyph link) {
            block(link.pixels(look), 3);
        }
    }

    private void block(List<MapPoint> pixels, double width) {
        for (int i = 1; i < pixels.size(); i++) {
            placer.blockLine(pixels.get(i - 1), pixels.get(i), width);
        }
    }

    /** With many lines it gives only the widest kind, as trams among buses. */
    private List<MapLine> keyLines() {
        List<MapLine> lines = scene.lines();
        double widest = lines.stream().mapToDouble(MapLine::width).max().orElse(0);
        lines = lines.size() > MAX_LINES_IN_KEY
                ? lines.stream().filter(line -> line.width() == widest).toList()
                : lines;
        return lines.size() > MAX_LINES_IN_KEY ? List.of() : lines;
    }

    private void addKey(List<MapLine> lines, double top) {
        double x = 8;
        for (MapLine line : lines) {
            String label = Sketch.shorten(TextReport.printable(line.label()), 14);
            double width = Math.max(20, textWidth.applyAsDouble(label) + 10);
            if (x + width < look.camera().width()) {
                marks.add(new Mark.Box(x, top, width, 18, line.colour()));
                marks.add(new Mark.Caption(
                        x + width / 2, top + 9, label, Mark.Anchor.MIDDLE, TEXT_SIZE, Palette.textOn(line.colour())));
                placer.blockLine(new MapPoint(x, top + 9), new MapPoint(x + width, top + 9), 30);
            }
            x += width + 4;
        }
    }

    private void addScale() {
        if (scene.kind().isSchematic()) {
            return;
        }
        double most = 110 / look.camera().scale();
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = DoubleStream.of(5, 2, 1)
                .map(factor -> factor * power)
                .filter(length -> length <= most)
                .findFirst()
                .orElse(power);
        double y = look.camera().height() - 12;
        double end = 10 + metres * look.camera().scale();
        marks.add(new Mark.Segment(10, y, end, y, Palette.MUTED, 2));
        marks.add(new Mark.Caption(
                end + 6,
                y,
                metres >= 1000
                        ? Texts.format(Messages.InKilometres, Texts.plain(metres / 1000))
                        : Texts.format(Messages.InMetres, Texts.plain(metres)),
                Mark.Anchor.START,
                TEXT_SIZE,
                Palette.MUTED));
        placer.blockLine(new MapPoint(0, y), new MapPoint(end + 50, y), 24);
    }
}

package org.clockface.network.ui.internal.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.model.Element;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Platform;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.map.MapPoint;
import org.clockface.validation.Fault;

/** A sign on the map at each place that has a fault: a triangle for a warning, a disc for an error. */
public final class FaultSigns {
    private static final double OFFSET = 11;
    private static final double SIZE = 5.5;

    /** Signs nearer together than this are drawn as one. */
    private static final double CELL = 26;

    private final Map<Element, List<Fault>> faults = new LinkedHashMap<>();

    public FaultSigns(List<Fault> all) {
        for (Fault fault : all) {
            fault.elements().stream()
                    .filter(element -> element instanceof Place || element instanceof Link)
                    .findFirst()
                    .ifPresent(element -> {
                        Stream.of(element, element instanceof Platform platform ? platform.getStation() : null)
                                .filter(Objects::nonNull)
                                .forEach(key -> faults.computeIfAbsent(key, none -> new ArrayList<>())
                                        .add(fault));
                    });
        }
    }

    /** Warnings show only where stations lie apart, since a feed has many. */
    public void draw(List<Glyph> shown, Look look, List<Mark> marks) {
        Set<List<Long>> cells = new HashSet<>();
        for (Glyph glyph : faults.isEmpty() ? List.<Glyph>of() : shown) {
            List<Fault> here = glyph instanceof StationGlyph && look.isDetailed() ? List.of() : at(glyph);
            boolean isError = here.stream().anyMatch(Fault::isError);
            if (isError || !here.isEmpty() && look.weight() >= 1) {
                MapPoint at = (glyph instanceof TrackGlyph track
                                ? Course.middle(track.pixels(look)).get(0)
                                : glyph instanceof PointGlyph point
                                        ? point.pixel(look)
                                        : look.onScreen(glyph.extent().centre()))
                        .plus(-OFFSET, -OFFSET);
                if (cells.add(List.of(Math.round(at.x() / CELL), Math.round(at.y() / CELL))) || isError) {
                    draw(at.x(), at.y(), isError, marks);
                }
            }
        }
    }

    private static void draw(double x, double y, boolean isError, List<Mark> marks) {
        if (isError) {
            marks.add(new Mark.Dot(x, y, SIZE + 1, Palette.RED, Palette.RED));
        } else {
            marks.add(new Mark.Segment(x - 4, y + 3.5, x + 4, y + 3.5, Palette.ORANGE, 4));
            marks.add(new Mark.Segment(x - 4, y + 3.5, x, y - 4, Palette.ORANGE, 4));
            marks.add(new Mark.Segment(x + 4, y + 3.5, x, y - 4, Palette.ORANGE, 4));
            marks.add(new Mark.Dot(x, y + 1, 2, Palette.ORANGE, Palette.ORANGE));
        }
        String ink = Palette.textOn(isError ? Palette.RED : Palette.ORANGE);
        marks.add(new Mark.Segment(x, y - 3, x, y + 0.8, ink, 1.4));
        marks.add(new Mark.Segment(x, y + 3.3, x, y + 3.4, ink, 1.4));
    }

    public List<Fault> at(Glyph glyph) {
        List<Fault> here = new ArrayList<>(0);
        glyph.elements().forEach(element -> here.addAll(faults.getOrDefault(element, List.of())));
        return here;
    }
}

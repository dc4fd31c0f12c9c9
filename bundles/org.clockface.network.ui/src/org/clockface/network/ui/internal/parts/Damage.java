package org.clockface.network.ui.internal.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.report.drawing.Mark;
import org.clockface.ui.widgets.MarkPainter;
import org.eclipse.draw2d.geometry.Rectangle;
import org.locationtech.jts.geom.Envelope;

/** The part of the window in which two lists of marks give different pictures. */
final class Damage {
    /** For rims and smoothed edges. */
    private static final int MARGIN_PIXELS = 3;

    private final MarkPainter painter;
    private final Envelope area = new Envelope();

    private Damage(MarkPainter painter) {
        this.painter = painter;
    }

    /** Empty where the marks that stay have changed their order. */
    static Optional<Damage> between(List<Mark> before, List<Mark> after, MarkPainter painter) {
        Damage damage = new Damage(painter);
        return damage.kept(before, new HashSet<>(after)).equals(damage.kept(after, new HashSet<>(before)))
                ? Optional.of(damage)
                : Optional.empty();
    }

    private List<Mark> kept(List<Mark> marks, Set<Mark> others) {
        List<Mark> kept = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            if (others.contains(mark)) {
                kept.add(mark);
            } else {
                area.expandToInclude(bounds(mark));
            }
        }
        return kept;
    }

    /** Within a window of that size. */
    Rectangle area(double width, double height) {
        Envelope part = area.intersection(new Envelope(0, width, 0, height));
        return part.isNull()
                ? new Rectangle()
                : new Rectangle(
                        (int) part.getMinX(),
                        (int) part.getMinY(),
                        (int) part.getWidth() + 2,
                        (int) part.getHeight() + 2);
    }

    /** The marks that reach into the area. */
    List<Mark> touching(List<Mark> marks) {
        Envelope wider = area.copy();
        wider.expandBy(MARGIN_PIXELS);
        return marks.stream().filter(mark -> bounds(mark).intersects(wider)).toList();
    }

    private Envelope bounds(Mark mark) {
        Envelope bounds = new Envelope();
        double reach = 0;
        if (mark instanceof Mark.Box box) {
            bounds.init(box.x(), box.x() + box.width(), box.y(), box.y() + box.height());
        } else if (mark instanceof Mark.Segment line) {
            bounds.init(line.x1(), line.x2(), line.y1(), line.y2());
            reach = line.width();
        } else if (mark instanceof Mark.Outline outline) {
            outline.points().forEach(point -> bounds.expandToInclude(point.x(), point.y()));
            // A sharp corner juts out by up to five widths.
            reach = 5 * outline.width();
        } else if (mark instanceof Mark.Dot dot) {
            bounds.expandToInclude(dot.x(), dot.y());
            reach = dot.radius();
        } else if (mark instanceof Mark.Slanted text) {
            double width = painter.textSize(text.text(), text.size()).width;
            bounds.init(text.x(), text.x() + width, text.y() - width, text.y());
            reach = text.size();
        } else if (mark instanceof Mark.Caption text) {
            double width = painter.textSize(text.text(), text.size()).width;
            double left = text.x() - width * text.anchor().ordinal() / 2;
            bounds.init(left, left + width, text.y(), text.y());
            reach = text.size();
        }
        bounds.expandBy(reach + MARGIN_PIXELS);
        return bounds;
    }
}

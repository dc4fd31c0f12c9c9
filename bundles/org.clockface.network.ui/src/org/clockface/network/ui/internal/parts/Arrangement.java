package org.clockface.network.ui.internal.parts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.report.map.MapPoint;

/** The ways of lining places up. */
public enum Arrangement {
    LEFT(Messages.AlignLeft),
    CENTRE(Messages.AlignCentre),
    RIGHT(Messages.AlignRight),
    TOP(Messages.AlignTop),
    MIDDLE(Messages.AlignMiddle),
    BOTTOM(Messages.AlignBottom),
    EVENLY(Messages.AlignEvenly);

    private final String label;

    Arrangement(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Where each of at least two points goes. */
    List<MapPoint> apply(List<MapPoint> points) {
        Extent all = Extent.of(points);
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> all.width() >= all.height()
                        ? points.get(i).x()
                        : points.get(i).y()))
                .toList();
        MapPoint first = points.get(order.get(0));
        MapPoint step = points.get(order.get(order.size() - 1)).minus(first).times(1.0 / (order.size() - 1));
        return IntStream.range(0, points.size())
                .mapToObj(i -> switch (this) {
                    case LEFT -> new MapPoint(all.left(), points.get(i).y());
                    case CENTRE -> new MapPoint(all.centre().x(), points.get(i).y());
                    case RIGHT -> new MapPoint(all.right(), points.get(i).y());
                    case TOP -> new MapPoint(points.get(i).x(), all.top());
                    case MIDDLE -> new MapPoint(points.get(i).x(), all.centre().y());
                    case BOTTOM -> new MapPoint(points.get(i).x(), all.bottom());
                    case EVENLY -> first.minus(step.times(-order.indexOf(i)));
                })
                .toList();
    }
}

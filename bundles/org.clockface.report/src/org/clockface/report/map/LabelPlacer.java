package org.clockface.report.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds room for labels beside their stations, first come, first served. A label that finds none is left out. */
public final class LabelPlacer {
    private static final double CELL = 3;
    private static final double GAP = 4;

    /** Where a label's box lies from its station, in order of preference: right, left, the corners, above, below. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {0, -1}, {0, 1}};

    private final int columns;
    private final int rows;
    private final BitSet taken;
    private final List<MapPoint> stations = new ArrayList<>();

    /** Labels stay within this area, whose top left is 0,0. */
    public LabelPlacer(double width, double height) {
        columns = (int) (width / CELL);
        rows = (int) (height / CELL);
        taken = new BitSet(columns * rows);
    }

    /** Also keeps labels from where they would seem to name this station. */
    public void blockStation(MapPoint centre, double radius) {
        stations.add(centre);
        blockDot(centre, radius);
    }

    public void blockDot(MapPoint centre, double radius) {
        block(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    public void blockLine(MapPoint from, MapPoint to, double width) {
        Clip shown = Clip.of(from, to.minus(from), columns * CELL, rows * CELL, 0);
        double step = CELL / Math.max(CELL, Math.hypot(to.x() - from.x(), to.y() - from.y()));
        for (double share = shown.from(); share <= shown.to(); share += step) {
            blockDot(
                    new MapPoint(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share),
                    width / 3);
        }
    }

    /** Takes room for a label, and returns its top left corner. */
    public Optional<MapPoint> place(MapPoint station, double radius, double width, double height) {
        for (int[] side : SIDES) {
            double distance = side[0] != 0 && side[1] != 0 ? radius + GAP / 2 : radius + GAP;
            double x = station.x() + side[0] * (distance + width / 2) - width / 2;
            double y = station.y() + side[1] * (distance + height / 2) - height / 2;
            if (isFree(x, y + height / 6, width, height * 2 / 3) && isNearestTo(station, x, y, width, height)) {
                block(x - 2, y, width + 4, height);
                return Optional.of(new MapPoint(x, y));
            }
        }
        return Optional.empty();
    }

    /** Takes room for a label that rises to the right at 45 degrees, and returns where it starts. */
    public Optional<MapPoint> placeSlanted(MapPoint station, double radius, double width, double height) {
        double half = Math.sqrt(0.5);
        double thickness = height / 3;
        List<MapPoint> along = DoubleStream.iterate(
                        radius + 2 * GAP, way -> way <= radius + GAP + width, way -> way + CELL)
                .mapToObj(way -> station.plus(half * way, -half * way))
                .toList();
        if (!along.stream()
                .allMatch(
                        point -> isFree(point.x() - thickness / 2, point.y() - thickness / 2, thickness, thickness))) {
            return Optional.empty();
        }
        along.forEach(point -> blockDot(point, thickness * half));
        return Optional.of(station.plus(half * (radius + GAP), -half * (radius + GAP)));
    }

    private boolean isNearestTo(MapPoint station, double x, double y, double width, double height) {
        ToDoubleFunction<MapPoint> distance = point -> point.minus(new MapPoint(
                        Math.max(x, Math.min(x + width, point.x())), Math.max(y, Math.min(y + height, point.y()))))
                .length();
        double own = distance.applyAsDouble(station);
        return stations.stream().allMatch(other -> distance.applyAsDouble(other) >= own - 0.5);
    }

    private boolean isFree(double x, double y, double width, double height) {
        if (x < 0 || y < 0 || cell(x + width) >= columns || cell(y + height) >= rows) {
            return false;
        }
        return IntStream.rangeClosed(cell(y), cell(y + height))
                .allMatch(row -> taken.get(row * columns + cell(x), row * columns + cell(x + width) + 1)
                        .isEmpty());
    }

    private void block(double x, double y, double width, double height) {
        int left = Math.max(0, cell(x));
        int right = Math.min(columns - 1, cell(x + width));
        for (int row = Math.max(0, cell(y)); left <= right && row <= Math.min(rows - 1, cell(y + height)); row++) {
            taken.set(row * columns + left, row * columns + right + 1);
        }
    }

    private static int cell(double pixels) {
        return (int) Math.floor(pixels / CELL);
    }
}

package org.clockface.report.map;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.clockface.model.values.GeoPosition;

/** Lays positions flat, in metres from an origin. True enough for a city or a country. */
public record MapProjection(GeoPosition origin) {
    private static final double METRES_PER_DEGREE = 111_195;

    /** Centres on the median, which a few misplaced stops do not move. */
    public static MapProjection around(Collection<GeoPosition> positions) {
        return new MapProjection(
                new GeoPosition(median(positions, GeoPosition::latitude), median(positions, GeoPosition::longitude)));
    }

    private static double median(Collection<GeoPosition> positions, ToDoubleFunction<GeoPosition> part) {
        return positions.stream()
                .mapToDouble(part)
                .sorted()
                .skip(positions.size() / 2)
                .findFirst()
                .orElse(0);
    }

    public MapPoint toMap(GeoPosition position) {
        return new MapPoint(
                (position.longitude() - origin.longitude()) * metresPerDegreeEast(),
                (origin.latitude() - position.latitude()) * METRES_PER_DEGREE);
    }

    /** The position moved by so many metres of the map, and kept on the earth. */
    public GeoPosition moved(GeoPosition position, double right, double down) {
        return GeoPosition.rounded(
                Math.max(-90, Math.min(90, position.latitude() - down / METRES_PER_DEGREE)),
                Math.IEEEremainder(position.longitude() + right / metresPerDegreeEast(), 360));
    }

    private double metresPerDegreeEast() {
        return METRES_PER_DEGREE * Math.max(0.01, Math.cos(Math.toRadians(origin.latitude())));
    }
}

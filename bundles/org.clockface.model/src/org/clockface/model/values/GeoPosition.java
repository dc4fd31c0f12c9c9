package org.clockface.model.values;

import java.util.Collection;

/** A place on the earth, in WGS 84 degrees. */
public record GeoPosition(double latitude, double longitude) {
    private static final double EARTH_RADIUS_METRES = 6_371_008.8;

    public GeoPosition {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw new IllegalArgumentException("Not a position on the earth: " + latitude + "," + longitude);
        }
    }

    /** Reads the form that {@link #toString()} writes. */
    public static GeoPosition valueOf(String text) {
        int comma = text.indexOf(',');
        return new GeoPosition(
                Double.parseDouble(text.substring(0, comma)), Double.parseDouble(text.substring(comma + 1)));
    }

    /** A computed position, rounded to about a centimetre so that files stay short. */
    public static GeoPosition rounded(double latitude, double longitude) {
        return new GeoPosition(Math.round(latitude * 1e7) / 1e7, Math.round(longitude * 1e7) / 1e7);
    }

    /** The mean of at least one position, all of them near each other. */
    public static GeoPosition centre(Collection<GeoPosition> positions) {
        return rounded(
                positions.stream().mapToDouble(GeoPosition::latitude).average().orElseThrow(),
                positions.stream().mapToDouble(GeoPosition::longitude).average().orElseThrow());
    }

    /** The great-circle distance. */
    public double metresTo(GeoPosition other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double shrink = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }

    /** The heading in radians, clockwise from north. Meant for distances of a few kilometres. */
    public double bearingTo(GeoPosition other) {
        return Math.atan2(
                (other.longitude - longitude) * Math.cos(Math.toRadians(latitude)), other.latitude - latitude);
    }

    /** The position that lies the given share of the way to the other. */
    public GeoPosition towards(GeoPosition other, double share) {
        return rounded(
                latitude + (other.latitude - latitude) * share, longitude + (other.longitude - longitude) * share);
    }

    @Override
    public String toString() {
        return latitude + "," + longitude;
    }
}

package org.clockface.model.values;

import java.util.List;

/** The bends of a link, without its two ends. */
public record Shape(List<GeoPosition> bends) {
    public Shape {
        bends = List.copyOf(bends);
    }

    /** Reads the form that {@link #toString()} writes. */
    public static Shape valueOf(String text) {
        return new Shape(Words.of(text).map(GeoPosition::valueOf).toList());
    }

    @Override
    public String toString() {
        return Words.join(bends.stream());
    }
}

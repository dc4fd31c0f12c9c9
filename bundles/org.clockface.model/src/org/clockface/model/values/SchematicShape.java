package org.clockface.model.values;

import java.util.List;

/** The bends of a link on the schematic map, without its two ends. */
public record SchematicShape(List<SchematicPosition> bends) {
    public SchematicShape {
        bends = List.copyOf(bends);
    }

    /** Reads the form that {@link #toString()} writes. */
    public static SchematicShape valueOf(String text) {
        return new SchematicShape(Words.of(text).map(SchematicPosition::valueOf).toList());
    }

    @Override
    public String toString() {
        return Words.join(bends.stream());
    }
}

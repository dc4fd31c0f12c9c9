package org.clockface.model.values;

/** A place on the schematic map, with y growing downwards. */
public record SchematicPosition(double x, double y) {
    /** Reads the form that {@link #toString()} writes. */
    public static SchematicPosition valueOf(String text) {
        int comma = text.indexOf(',');
        return new SchematicPosition(
                Double.parseDouble(text.substring(0, comma)), Double.parseDouble(text.substring(comma + 1)));
    }

    @Override
    public String toString() {
        return x + "," + y;
    }
}

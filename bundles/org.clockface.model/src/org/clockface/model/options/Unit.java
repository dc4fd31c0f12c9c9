package org.clockface.model.options;

/** What the number of an option counts. */
public enum Unit {
NONE("N"), SECONDS("SECONDS"), MINUTES("MINUTES"), HOURS("HOURS"), SPEED("KMH"), ACCELERATION("M/S2");

private final String placeholder;

Unit(String placeholder) { this.placeholder = placeholder; }

String placeholder() { return placeholder; }

/** Such as "Largest shift (min)". */
String after(String label) { return switch (this) { case NONE -> label; case SECONDS -> label + " (s)"; case MINUTES -> label + " (min)"; case HOURS -> label + " (h)"; case SPEED -> label + " (km/h)"; case ACCELERATION -> label + " (m/s²)"; }; }
}

package org.clockface.regularity;

/** How much each service counts in an index that joins several. */
public enum Weights {
    TRIPS,
    KILOMETRES,
    SERVICES
}

package org.clockface.regularity;

import org.clockface.model.snapshot.TripData;

/**
 * A trip on a section.
 *
 * @param departure at the section's start, in minutes of the day
 * @param travelDeviation actual minus framework, in minutes
 * @param differingStops added plus left out
 */
public record Verdict(
        TripData trip,
        int departure,
        int travelDeviation,
        int differingStops,
        Structure structure,
        TripClass tripClass) {}

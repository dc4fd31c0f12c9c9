package org.clockface.simulation;

import java.util.Locale;
import org.clockface.simulation.internal.Messages;

/** Where running and dwell times come from. */
public enum DrivingModel {
    /** Acceleration, braking and dawdling, after Ullrich, Lückerath and Speckenmeyer (2013). Nobody leaves early. */
    PAPER,
    /** The timetable's own times, with the scatter of measured street running. */
    TYPICAL,
    /** The plan's own measurements, and typical times where there are too few. */
    CALIBRATED;

    /** As options and JSON have it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return switch (this) {
            case PAPER -> Messages.PapersModel;
            case TYPICAL -> Messages.TypicalStreetRunning;
            case CALIBRATED -> Messages.FittedToYourMeasurements;
        };
    }
}

package org.clockface.model.options;

import org.clockface.model.internal.Messages;
import org.clockface.model.text.Texts;

/** What the number of an option counts. */
public enum Unit {
    NONE("N"),
    SECONDS("SECONDS"),
    MINUTES("MINUTES"),
    HOURS("HOURS"),
    SPEED("KMH"),
    ACCELERATION("M/S2");

    private final String placeholder;

    Unit(String placeholder) {
        this.placeholder = placeholder;
    }

    String placeholder() {
        return placeholder;
    }

    /** Such as "Largest shift (min)". */
    String after(String label) {
        return switch (this) {
            case NONE -> label;
            case SECONDS -> Texts.format(Messages.InSeconds, label);
            case MINUTES -> Texts.format(Messages.InMinutes, label);
            case HOURS -> Texts.format(Messages.H, label);
            case SPEED -> Texts.format(Messages.KmH, label);
            case ACCELERATION -> Texts.format(Messages.MS2, label);
        };
    }
}

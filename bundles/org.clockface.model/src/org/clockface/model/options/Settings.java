package org.clockface.model.options;

import org.clockface.model.io.InputException;

/** A record of settings, as an {@link OptionSet} describes it. */
public interface Settings {
    /** Checks each option's limits, and what must hold between them. */
    void validate() throws InputException;
}

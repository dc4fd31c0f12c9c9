package org.clockface.simulation;

import org.clockface.model.text.Texts;
import org.clockface.simulation.internal.Messages;

/**
 * The assumption that a large delay mostly comes from.
 *
 * @param option the one that changes it, on the command line
 * @param share of the mean delay, that would go with it
 */
public record Doubt(String assumption, String option, double share, double meanDelay) {
    public String describe() {
        return Texts.format(
                Messages.MeanDelayOfS, Texts.fixed(meanDelay, 0), Texts.fixed(100 * share, 0), assumption, option);
    }
}

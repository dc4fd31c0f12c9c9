package org.clockface.simulation;

import org.clockface.report.Cell;

/**
 * The assumption that a large delay mostly comes from.
 *
 * @param option the one that changes it, on the command line
 * @param share of the mean delay, that would go with it
 */
public record Doubt(String assumption, String option, double share, double meanDelay) {
    public String describe() {
        return "The mean delay of " + Cell.format(meanDelay, 0) + " s is not to be believed: "
                + Cell.format(100 * share, 0) + "% of it comes from " + assumption + ". Check that, and change it with "
                + option + ".";
    }
}

/**
 * Running times as streets and drivers make them, for the models "typical" and "calibrated".
 *
 * <p>The time from one departure to the next is drawn as a whole, since that is what records measure best, and is then
 * split into a run and a dwell. A {@code Scatter} keeps a distribution as its values at evenly spaced normal scores. So one
 * normal draw gives a time, long tails need no formula, and a slow trip stays slow by sharing part of its score.
 *
 * <p>Nothing here knows a measured delay. A {@code Leg} holds only times, and how drivers respond to being early or to a
 * long gap ahead, so a tighter timetable runs later. {@code StreetFit} takes these from records. Measured times hold the waiting
 * for other vehicles already, and the traffic would add it again; {@code Calibrator} simulates that waiting and takes it off.
 */
package org.clockface.simulation.street;

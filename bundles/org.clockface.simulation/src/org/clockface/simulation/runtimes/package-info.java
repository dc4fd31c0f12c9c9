/**
 * Proposes run times and layovers that vehicles can keep. Each link gets its mean measured time in each part of the day.
 * A line that is still not punctual enough in the simulation gets the least margin on top that makes it so, found by
 * halving. Each terminus gets the layover that absorbs the simulated arrival delays, and blocks are chained anew where
 * theirs is shorter.
 */
package org.clockface.simulation.runtimes;

package org.clockface.simulation.street;

/**
 * Street running where nothing has been measured. The figures come from 262,000 stretches that Zurich's tram lines 3, 5, 7, 9,
 * 11 and 13 drove on eight days of 2019, rebuilt from VBZ's data. The other six lines were kept back as a test.
 */
final class Typical {
    /** The time from departure to departure less the planned one, over the root of the planned one. */
    static final Scatter TIME = Scatter.atWholeScores(-4.72, -2.47, -1.2, -0.23, 1.06, 3.78, 11.18);

    static final Scatter DWELL = Scatter.atWholeScores(3, 6, 11, 15, 24, 52, 100);

    /** The delay of a trip's first departure. */
    static final Scatter START = Scatter.atWholeScores(-100, -44, -22, -2, 22, 84, 330);

    static final double HOLD = 0.13;
    static final double PERSISTENCE = 0.024;
    static final double BUNCHING = 0.008;

    /** The part of each measured time that the simulated traffic adds by itself, over the square of the other lines' vehicles in an hour at the next platform. */
    static final double WAITING_SECONDS = 0.012;

    /** The share of the scatter that is drawn, since that traffic adds the rest. */
    static final double SPREAD = 0.8;

    /** The most vehicles of other lines in an hour for which that was measured. */
    static final double BUSIEST_PLATFORM = 25;

    /** Where the timetable plans a dwell this long, vehicles wait for their time. */
    static final int TIMING_POINT_SECONDS = 60;

    private Typical() {}
}

package org.clockface.model.days;

import org.clockface.model.Mode;

/** What is assumed of speeds where a plan says nothing, or something impossible. */
public final class Speeds {
    /** A time on whole minutes may be this much shorter than the real one. */
    public static final int ROUNDING_SECONDS = 59;

    /** A usual speed between stops, 18 km/h, and a least length. */
    private static final double USUAL_METRES_PER_SECOND = 5;

    private static final double LEAST_ESTIMATED_METRES = 50;

    /** 400 km/h. */
    private static final double IMPOSSIBLE_METRES_PER_SECOND = 111;

    private Speeds() {}

    /** In km/h: what no vehicle of the mode exceeds. */
    public static int highest(Mode mode) {
        return switch (mode) {
            case TRAM -> 100;
            case METRO -> 130;
            case BUS -> 120;
            case FERRY -> 80;
            case CABLE -> 60;
            default -> 350;
        };
    }

    /** The length of a link that has only a run time. */
    public static double estimatedMetres(double seconds) {
        return Math.max(LEAST_ESTIMATED_METRES, USUAL_METRES_PER_SECOND * seconds);
    }

    /** Such a length comes from a misplaced stop. */
    static boolean isImpossible(double metres, int seconds) {
        return metres > IMPOSSIBLE_METRES_PER_SECOND * (seconds + ROUNDING_SECONDS);
    }
}

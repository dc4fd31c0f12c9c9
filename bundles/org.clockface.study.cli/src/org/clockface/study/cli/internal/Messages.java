package org.clockface.study.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Measurements;
    public static String OnEachSideOfPapers;
    public static String PlanOrFileInAny;
    public static String PlanToWriteSuchAs;
    public static String RetimesTimetableSimulatesWhat;
    public static String SavesInventedTramCityAs;
    public static String SavesPlanWithTimetablesRetimed;
    public static String TheyAreMadeUpAnd;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

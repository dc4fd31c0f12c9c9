package org.clockface.study.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String OnEachSideOfPapers;
    public static String PlanOrFileInAny;
    public static String RetimesTimetableSimulatesWhat;
    public static String SavesPlanWithTimetablesRetimed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

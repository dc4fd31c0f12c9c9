package org.clockface.regularity.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String FrameworkSheetNetzgrafikOrAnother;
    public static String IntervalMin;
    public static String MeasuresHowRegularDaysTimetable;
    public static String NoStopPatternRecurs;
    public static String PlanOrFileInAny;
    public static String ProposedFramework;
    public static String ProposesFrameworkOfRegularServices;
    public static String Service;
    public static String Services;
    public static String SetsAnotherOfPlansTimetables;
    public static String SheetToWriteAsCsv;
    public static String StartsFromSetOfTolerances;
    public static String Stations;
    public static String WaitingAndClashes;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.optimizer.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String ChooseItWithTimetable;
    public static String FindsStartMinutesThatSpace;
    public static String FixesStartSuchAs1;
    public static String ForGtfsFeedClockfaceExport;
    public static String FreesStartThatIsPinned;
    public static String FrequencyMustNotBeNegative;
    public static String FurtherRequirementsAsJson;
    public static String KeepTodaysTimetableOrLoosen;
    public static String MovesTripsByMinute;
    public static String NameOfSheetOfChanges;
    public static String NewTimetable;
    public static String Next;
    public static String PinOf;
    public static String PlanGtfsFeedTimetableSheet;
    public static String PlanOrFileInAny;
    public static String ProblemFileHasNoDates;
    public static String ProblemFileHasNoNetwork;
    public static String ProblemFileHasNoStations;
    public static String SavesPlanWithFurtherTimetable;
    public static String SavesPlanWithFurtherTimetableOptimized;
    public static String SheetOfChangesIs;
    public static String SwitchesRequirementsOffSuch;
    public static String ToKeepRetimedTimetableAdd;
    public static String TripsInIntervalSuch;
    public static String WritesMovedTripsAsCsv;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

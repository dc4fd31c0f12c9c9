package org.clockface.exchange.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String AddTracksAndMap;
    public static String ChooseFile;
    public static String ContentsTitle;
    public static String Day;
    public static String DayHint;
    public static String DayNote;
    public static String DaysTripsFitPlan;
    public static String Encoding;
    public static String EncodingTip;
    public static String Export;
    public static String ExportAs;
    public static String Exported;
    public static String File;
    public static String Findings;
    public static String Folder;
    public static String Format;
    public static String Formats;
    public static String Input;
    public static String IntoOpenPlan;
    public static String Lines;
    public static String NoFindings;
    public static String NoLine;
    public static String NoName;
    public static String NothingHasChangedYetUndo;
    public static String NothingToExport;
    public static String On;
    public static String OnlyDay;
    public static String OnlyDayNote;
    public static String OpenPlanAlsoTakesMeasurements;
    public static String PlanKeepsTracksStreetsWater;
    public static String PlanName;
    public static String Saving;
    public static String Size;
    public static String SourceTitle;
    public static String TheseAreMeasurementsImport;
    public static String TheyStayInTheirFile;
    public static String ThisIsMapImportOr;
    public static String Timetable;
    public static String Title;
    public static String Trips;
    public static String Update;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

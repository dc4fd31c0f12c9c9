package org.clockface.regularity.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Accept;
    public static String AcceptLabel;
    public static String AcceptSelected;
    public static String AddLabel;
    public static String AddService;
    public static String AddTip;
    public static String ApplyShift;
    public static String Arrives;
    public static String Assess;
    public static String Assign;
    public static String AssignAccepts;
    public static String AssignTitle;
    public static String AssignVerb;
    public static String BestFit;
    public static String ByInterval;
    public static String Category;
    public static String Change;
    public static String ChangeFramework;
    public static String Clipboard;
    public static String CopyServices;
    public static String DeleteLabel;
    public static String DeleteService;
    public static String DeleteSet;
    public static String Departs;
    public static String Destination;
    public static String Hours;
    public static String HoursTip;
    public static String InsertAbove;
    public static String InsertBelow;
    public static String Interval;
    public static String Introduction;
    public static String Key;
    public static String Line;
    public static String Load;
    public static String LoadTitle;
    public static String NewStation;
    public static String NextFramework;
    public static String NextNearMisses;
    public static String NextRetime;
    public static String NextSimulate;
    public static String NoFramework;
    public static String NoMinute;
    public static String NoService;
    public static String NoSet;
    public static String NoSetName;
    public static String NoSets;
    public static String NoStationName;
    public static String NotAMinute;
    public static String Origin;
    public static String PasteLabel;
    public static String PasteServices;
    public static String ProposalTitle;
    public static String RemoveStops;
    public static String Save;
    public static String SaveSet;
    public static String SaveSetLabel;
    public static String SaveTitle;
    public static String SaveVerb;
    public static String Service;
    public static String SetName;
    public static String Sets;
    public static String ShiftLabel;
    public static String Station;
    public static String StopCount;
    public static String TabClashes;
    public static String TabDiagram;
    public static String TabLinks;
    public static String TabNearMisses;
    public static String TabOverview;
    public static String TabProposal;
    public static String TabRelations;
    public static String TabSections;
    public static String TabSensitivity;
    public static String TabServices;
    public static String TabSideBySide;
    public static String TabStations;
    public static String TabTrips;
    public static String TwoStations;
    public static String Use;
    public static String UseSet;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.network.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String AddDepot;
    public static String AddLink;
    public static String AddPlatform;
    public static String AddStation;
    public static String AddSwitch;
    public static String AlignBottom;
    public static String AlignCentre;
    public static String AlignEvenly;
    public static String AlignLeft;
    public static String AlignMiddle;
    public static String AlignRight;
    public static String AlignTop;
    public static String Arrange;
    public static String Bend;
    public static String Copy;
    public static String Delete;
    public static String DepotHint;
    public static String DrawLine;
    public static String DuplicateRoute;
    public static String DuplicateTimetable;
    public static String EmptyHint;
    public static String EndAt;
    public static String EndHere;
    public static String FilterTitle;
    public static String Find;
    public static String FolderDayTypes;
    public static String FolderDepots;
    public static String FolderLines;
    public static String FolderStations;
    public static String FolderSwitches;
    public static String FolderTimetables;
    public static String FolderVehicleTypes;
    public static String HiddenHint;
    public static String HiddenNote;
    public static String Hide;
    public static String InKilometres;
    public static String InMetres;
    public static String InferredNote;
    public static String InsertStation;
    public static String LayOut;
    public static String LengthUnknown;
    public static String LineHint;
    public static String Lines;
    public static String LinesNote;
    public static String LinkHint;
    public static String Mend;
    public static String Merge;
    public static String MergeInto;
    public static String Move;
    public static String NewDayType;
    public static String NewTimetable;
    public static String NewVehicleType;
    public static String Pass;
    public static String Paste;
    public static String Places;
    public static String PlatformHint;
    public static String Reconnect;
    public static String RemoveBend;
    public static String Rename;
    public static String Reroute;
    public static String RerouteHint;
    public static String RerouteOnMap;
    public static String SelectLine;
    public static String Shorten;
    public static String Show;
    public static String ShowAll;
    public static String ShowOnly;
    public static String SingleTrack;
    public static String StartAt;
    public static String StationHint;
    public static String Stop;
    public static String Stops;
    public static String Straighten;
    public static String SwitchHint;
    public static String ToolDepot;
    public static String ToolLine;
    public static String ToolLineTip;
    public static String ToolMarquee;
    public static String ToolMarqueeTip;
    public static String ToolOneWay;
    public static String ToolOneWayTip;
    public static String ToolPlatform;
    public static String ToolRerouteTip;
    public static String ToolSelect;
    public static String ToolSelectTip;
    public static String ToolSingleTip;
    public static String ToolStation;
    public static String ToolSwitch;
    public static String ToolTwoWay;
    public static String ToolTwoWayTip;
    public static String VehicleDelay;
    public static String WhichLine;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

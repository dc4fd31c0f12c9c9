package org.clockface.simulation.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Add;
    public static String AddAsTimetable;
    public static String AddClosureTimetable;
    public static String AddDwell;
    public static String AddLabel;
    public static String AddMeasurements;
    public static String AddSlowLink;
    public static String AddStandstill;
    public static String Any;
    public static String Calibrate;
    public static String Change;
    public static String ChangeDisruption;
    public static String ChooseThisRemedy;
    public static String Clear;
    public static String ClearLabel;
    public static String ClearMeasurements;
    public static String CloseThisStretch;
    public static String Conditions;
    public static String DeparturesOf;
    public static String Doors;
    public static String Dwell;
    public static String DwellTitle;
    public static String Edit;
    public static String FirstOf;
    public static String Introduction;
    public static String Line;
    public static String Measurements;
    public static String Moment;
    public static String NoConditions;
    public static String NoneYet;
    public static String Pause;
    public static String Place;
    public static String Play;
    public static String PlayHint;
    public static String Remove;
    public static String Save;
    public static String SelectStretchOnMapAnd;
    public static String SelectStretchOnMapOr;
    public static String ShowInDiagram;
    public static String ShowPunctuality;
    public static String ShowThisResponse;
    public static String ShowsHowTripsReallyRan;
    public static String Simulate;
    public static String SimulateFirst;
    public static String SlowLink;
    public static String SlowSpeed;
    public static String StandsFor;
    public static String Standstill;
    public static String TakeRunTimes;
    public static String TakeSelectedStretch;
    public static String Timetables;
    public static String TryDisruption;
    public static String VehicleType;
    public static String Vehicles;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

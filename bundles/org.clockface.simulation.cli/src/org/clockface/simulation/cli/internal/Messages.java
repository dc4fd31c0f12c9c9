package org.clockface.simulation.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String BlocksEachStretchForTen;
    public static String Disturbances;
    public static String DrivesDaysTimetableAndMeasures;
    public static String DwellFixesDwellSoIt;
    public static String FirstVehicleFromThatTime;
    public static String FitsSimulationToMeasurements;
    public static String FixedDwellInPlace;
    public static String GiveCloseOnceForFurther;
    public static String IsNotNumber;
    public static String IsNotTimeSuch;
    public static String Map;
    public static String MeasuredWindowMustEndAfter;
    public static String MeasuresPlannedDeparturesBeforeThis;
    public static String MeasuresPlannedDeparturesFromThis;
    public static String PlanOrFileInAny;
    public static String PlansServiceAroundClosedStretch;
    public static String ProposesRunTimesAndLayovers;
    public static String SavesPlanWithFit;
    public static String SavesPlanWithFurtherTimetable;
    public static String SavesPlanWithFurtherTimetableClosure;
    public static String ShowsHowPunctualMeasuredTrips;
    public static String StretchBetweenTwoStationsCannot;
    public static String VehiclesThatLeave;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.simulation.cli.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Disturbances;
    public static String DrivesDaysTimetableAndMeasures;
    public static String DwellFixesDwellSoIt;
    public static String FirstVehicleFromThatTime;
    public static String FitsSimulationToMeasurements;
    public static String FixedDwellInPlace;
    public static String IsNotNumber;
    public static String IsNotTimeSuch;
    public static String MeasuredWindowMustEndAfter;
    public static String MeasuresPlannedDeparturesBeforeThis;
    public static String MeasuresPlannedDeparturesFromThis;
    public static String PlanOrFileInAny;
    public static String ProposesRunTimesAndLayovers;
    public static String SavesPlanWithFit;
    public static String SavesPlanWithFurtherTimetable;
    public static String ShowsHowPunctualMeasuredTrips;
    public static String VehiclesThatLeave;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.simulation.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Acceleration;
    public static String Braking;
    public static String ByType;
    public static String Chance;
    public static String ChanceTip;
    public static String Change;
    public static String Doors;
    public static String DoorsTip;
    public static String Driving;
    public static String Dwell;
    public static String DwellTip;
    public static String Factor;
    public static String FactorTip;
    public static String Introduction;
    public static String Number;
    public static String Runs;
    public static String Seed;
    public static String SeedTip;
    public static String Simulate;
    public static String Speed;
    public static String SpeedTip;
    public static String Stops;
    public static String Turn;
    public static String TurnTip;
    public static String Unlimited;
    public static String UnlimitedTip;
    public static String WholeDay;
    public static String Window;
    public static String WindowTip;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

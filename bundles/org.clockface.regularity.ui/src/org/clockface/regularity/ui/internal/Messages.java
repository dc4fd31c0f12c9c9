package org.clockface.regularity.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Accept;
    public static String Arrival;
    public static String Assess;
    public static String Change;
    public static String Departure;
    public static String Discard;
    public static String DiscardTitle;
    public static String Ends;
    public static String FirstToLast;
    public static String Fractions;
    public static String FractionsTip;
    public static String Framework;
    public static String Introduction;
    public static String KeyStations;
    public static String KeyStationsTip;
    public static String Load;
    public static String LoadTitle;
    public static String Margin;
    public static String MinRange;
    public static String MinRangeTip;
    public static String Own;
    public static String Proposed;
    public static String Range;
    public static String RangeTip;
    public static String Save;
    public static String SaveTitle;
    public static String Shrinks;
    public static String Stops;
    public static String StopsTip;
    public static String Tolerances;
    public static String Travel;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

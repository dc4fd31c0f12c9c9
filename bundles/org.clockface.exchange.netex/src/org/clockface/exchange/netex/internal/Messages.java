package org.clockface.exchange.netex.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String DataSet;
    public static String ElementHoldsMoreThanLimit;
    public static String FrequencyThatIsNotStated;
    public static String FrequencyWithoutItsFirst;
    public static String HasDtdWhichNeTExMay;
    public static String HeadwayThatCannotBeRead;
    public static String HoldsMoreThanLimit;
    public static String Is;
    public static String IsNotDate;
    public static String IsNotNumberOfDays;
    public static String IsNotTime;
    public static String IsNotValidXml;
    public static String IsNotValidXmlAtLine;
    public static String JourneysThatCannotBeUsed;
    public static String JourneysWithRepeatedId;
    public static String ModesOfLinesFromTheir;
    public static String NeTExDataSetHasNo;
    public static String NoDayOnWhichIt;
    public static String NoLine;
    public static String NoPassingTimes;
    public static String NobodyMayRideIt;
    public static String OnDemandServiceWithoutFixed;
    public static String PeriodOrDay;
    public static String StartOnDayBefore;
    public static String StopsWithoutPositionInDegrees;
    public static String TimeAtPoint;
    public static String UnknownDayType;
    public static String UnknownStop;
    public static String XmlFilesThatAreNot;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

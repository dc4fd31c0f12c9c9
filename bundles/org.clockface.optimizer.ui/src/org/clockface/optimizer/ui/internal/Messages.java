package org.clockface.optimizer.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Add;
    public static String Adjusted;
    public static String Alpha;
    public static String AlphaTip;
    public static String Apply;
    public static String ApplySelected;
    public static String ApplyThese;
    public static String Arriving;
    public static String At;
    public static String ByOffset;
    public static String Change;
    public static String ChangeRoute;
    public static String CoreLine;
    public static String Delete;
    public static String DeleteLabel;
    public static String Derived;
    public static String DragNote;
    public static String Edit;
    public static String FirstDeparture;
    public static String Forbidden;
    public static String Frequency;
    public static String Halves;
    public static String HalvesTip;
    public static String InConflict;
    public static String Interval;
    public static String IntervalTip;
    public static String Introduction;
    public static String Invalid;
    public static String Least;
    public static String Leaving;
    public static String Limit;
    public static String Load;
    public static String LoadLabel;
    public static String Locks;
    public static String LongestWait;
    public static String MainLine;
    public static String Margin;
    public static String Met;
    public static String Method;
    public static String MethodTip;
    public static String Minutes;
    public static String Most;
    public static String NoSolution;
    public static String On;
    public static String OneEnd;
    public static String Optimize;
    public static String OtherEnd;
    public static String Period;
    public static String PeriodTip;
    public static String Pin;
    public static String Problem;
    public static String Proposed;
    public static String Rating;
    public static String Ratings;
    public static String Requirement;
    public static String Reset;
    public static String Route;
    public static String RunAs;
    public static String RunTime;
    public static String Save;
    public static String SaveLabel;
    public static String Search;
    public static String Seed;
    public static String SeedTip;
    public static String Strength;
    public static String Switch;
    public static String Today;
    public static String Tolerable;
    public static String Tolerance;
    public static String TradeOff;
    public static String Variant;
    public static String VariantsNote;
    public static String Walk;
    public static String Wish;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

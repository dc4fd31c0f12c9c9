package org.clockface.optimizer.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String Alpha;
    public static String AlphaTip;
    public static String Apply;
    public static String Change;
    public static String Interval;
    public static String IntervalTip;
    public static String Introduction;
    public static String Limit;
    public static String Method;
    public static String MethodTip;
    public static String Optimize;
    public static String Period;
    public static String PeriodTip;
    public static String Problem;
    public static String Proposed;
    public static String Search;
    public static String Seed;
    public static String SeedTip;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

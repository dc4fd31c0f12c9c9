package org.clockface.report.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String AndMoreReportAndJson;
    public static String Caution;
    public static String Empty;
    public static String Figure;
    public static String HasMoreColumnsThanWorksheet;
    public static String Note;
    public static String OpenstreetmapContributors;
    public static String Rows;
    public static String Summary;
    public static String Value;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

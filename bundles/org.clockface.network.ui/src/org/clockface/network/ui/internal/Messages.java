package org.clockface.network.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String InferredNote;
    public static String LengthUnknown;
    public static String LinesNote;
    public static String Move;
    public static String Places;
    public static String SingleTrack;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.plugins.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String ItsManifestHasNoBundle;
    public static String PlugInHasFailed;
    public static String PlugInIsNotUsed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

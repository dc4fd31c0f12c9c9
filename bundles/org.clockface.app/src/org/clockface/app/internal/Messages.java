package org.clockface.app.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String About;
    public static String Dark;
    public static String Draw;
    public static String DrawNote;
    public static String Import;
    public static String ImportNote;
    public static String InstalledViewsCouldNot;
    public static String LanguageChangesWhenYouNext;
    public static String Licence;
    public static String Light;
    public static String NoDisplay;
    public static String NoGtk;
    public static String NoPlugIns;
    public static String Notices;
    public static String PlugInFolder;
    public static String PlugIns;
    public static String Purpose;
    public static String RailNote;
    public static String ThatOfSystem;
    public static String Theme;
    public static String ThemeNote;
    public static String TramNote;
    public static String Tutorial;
    public static String Welcome;
    public static String WindowLibraryCannotBeLoaded;
    public static String WorkspaceInUse;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

package org.clockface.simulation.sumo.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of this plug-in. */
public final class Messages extends NLS {
    public static String OtherDaysThanBlocksDawdling;
    public static String WhatSUMOsFilesDoNot;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}

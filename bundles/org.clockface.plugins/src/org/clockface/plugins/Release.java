package org.clockface.plugins;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The product's version and folder. */
public final class Release {
    private Release() {}

    /** Such as "Clockface 1.0.0 (build 202612211200)". */
    public static String describe() {
        Version version = FrameworkUtil.getBundle(Release.class).getVersion();
        return "Clockface " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro() + " (build "
                + version.getQualifier() + ")";
    }

    /** Where the product is installed. The platform does not escape this path. */
    public static Path folder() {
        return new File(Platform.getInstallLocation().getURL().getPath()).toPath();
    }
}

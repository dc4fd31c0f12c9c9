package org.clockface.app.internal;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.plugins.Contribution;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The window layout that the platform remembers. */
final class SavedLayout {
    private static final String KEY = "perspectivesAndViews";

    private SavedLayout() {}

    /** Starts from the usual layout where a perspective or view has gone with its plug-in, or a perspective or a view of Clockface's own has come. */
    static void forgetIfOutdated() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.clockface.app");
        List<String> perspectives = ids("org.eclipse.ui.perspectives");
        List<String> installed = Stream.concat(perspectives.stream(), ids("org.eclipse.ui.views").stream())
                .toList();
        List<String> before = List.of(preferences.get(KEY, "").split(" "));
        if (!installed.containsAll(before)
                || !before.containsAll(perspectives)
                || installed.stream().anyMatch(id -> id.startsWith("org.clockface.") && !before.contains(id))) {
            System.setProperty("clearPersistedState", "true");
        }
        preferences.put(KEY, String.join(" ", installed));
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.get().warn(Messages.InstalledViewsCouldNot, e);
        }
    }

    private static List<String> ids(String extensionPoint) {
        return Contribution.all(extensionPoint).stream()
                .map(each -> each.attribute("id"))
                .filter(id -> !id.isEmpty())
                .toList();
    }
}

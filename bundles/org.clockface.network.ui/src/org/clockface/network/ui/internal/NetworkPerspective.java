package org.clockface.network.ui.internal;

import java.util.stream.Stream;
import org.clockface.network.ui.internal.outline.OutlineView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The views around the network editor. The timetable plug-in adds its own beside the problems. */
public final class NetworkPerspective implements IPerspectiveFactory {
    static final String ID = "org.clockface.network.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout left = layout.createFolder("outline", IPageLayout.LEFT, 0.21f, layout.getEditorArea());
        left.addView(OutlineView.ID);
        left.addView("org.clockface.ui.plans");
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.6f, "outline").addView("org.clockface.ui.properties");
        layout.createFolder("details", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea()).addView("org.clockface.ui.problems");
        Stream.of(OutlineView.ID, "org.clockface.ui.plans", "org.clockface.ui.properties", "org.clockface.ui.problems").forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }
}

package org.clockface.network.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The views around the network editor. */
public final class NetworkPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("plans", IPageLayout.LEFT, 0.18f, layout.getEditorArea())
                .addView("org.clockface.ui.plans");
    }
}

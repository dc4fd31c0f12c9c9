package org.clockface.network.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.ui.analysis.ContributedView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The views around the network editor. */
public final class NetworkPerspective implements IPerspectiveFactory {
    static final String ID = "org.clockface.network.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout left = layout.createFolder("outline", IPageLayout.LEFT, 0.21f, layout.getEditorArea());
        left.addView(IPageLayout.ID_OUTLINE);
        left.addView("org.clockface.ui.plans");
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.6f, "outline").addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea());
        List<String> below = Stream.of(
                        "org.clockface.timetable.grid",
                        "org.clockface.timetable.diagram",
                        "org.clockface.timetable.blocks",
                        "org.clockface.ui.problems")
                .filter(view -> PlatformUI.getWorkbench().getViewRegistry().find(view) != null)
                .toList();
        below.forEach(details::addView);
        ContributedView.addPlaceholder(details);
        Stream.concat(
                        below.stream(),
                        Stream.of(IPageLayout.ID_OUTLINE, "org.clockface.ui.plans", IPageLayout.ID_PROP_SHEET))
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }
}

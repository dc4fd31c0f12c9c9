package org.clockface.app.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A choice between the installed perspectives, in the order of the switcher. */
public final class PerspectiveMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        return Arrays.stream(PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .sorted(Comparator.comparing(each -> order(each.getId())))
                .map(each -> new ActionContributionItem(Actions.radio(
                        "&" + Dialogs.plain(each.getLabel()),
                        each.equals(page.getPerspective()),
                        () -> page.setPerspective(each))))
                .toArray(IContributionItem[]::new);
    }

    private static int order(String id) {
        int place = PlatformUI.getPreferenceStore()
                .getString(IWorkbenchPreferenceConstants.PERSPECTIVE_BAR_EXTRAS)
                .indexOf(id);
        return place < 0 ? Integer.MAX_VALUE : place;
    }
}

package org.clockface.ui.analysis;

import org.clockface.analysis.registry.Analyses;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A menu item for each registered analysis. */
public final class AnalysisMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Analyses.analyses().stream()
                .map(each -> new ActionContributionItem(Actions.of(
                        Dialogs.plain(each.attribute("name")),
                        () -> RunHandler.run(
                                new ContributedView.Adapter(each.attribute("id")),
                                PlatformUI.getWorkbench()
                                        .getActiveWorkbenchWindow()
                                        .getActivePage()))))
                .toArray(IContributionItem[]::new);
    }
}

package org.clockface.ui.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.analysis.registry.Analyses;
import org.clockface.plugins.Contribution;
import org.clockface.ui.plans.ChosenOverlay;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A choice between the perspective's own overlay and each registered one. */
public final class OverlayMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.concat(
                        Stream.of(item(Messages.OwnOverlay, null)),
                        Analyses.overlays().stream().map(each -> item(each.attribute("name"), each)))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(String name, Contribution overlay) {
        Optional<ChosenOverlay> chosen = OpenPlans.active().map(ChosenOverlay::of);
        Action action = Actions.radio(
                Dialogs.plain(name),
                chosen.map(each -> each.is(overlay)).orElse(overlay == null),
                () -> chosen.ifPresent(each -> each.choose(overlay)));
        action.setEnabled(chosen.isPresent());
        return new ActionContributionItem(action);
    }
}

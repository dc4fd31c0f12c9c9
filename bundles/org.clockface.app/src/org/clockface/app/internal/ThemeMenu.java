package org.clockface.app.internal;

import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A choice between the light and the dark theme, which is remembered. */
@SuppressWarnings("restriction") // The platform has no other way to change its theme.
public final class ThemeMenu extends CompoundContributionItem {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    @Override
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {item(Messages.Light, LIGHT), item(Messages.Dark, DARK)};
    }

    private static IContributionItem item(String name, String id) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        boolean isActive = engine.getActiveTheme() != null
                && engine.getActiveTheme().getId().startsWith(id);
        return new ActionContributionItem(Actions.radio(name, isActive, () -> {
            engine.setTheme(id, true);
            MessageDialog.openInformation(Dialogs.shell(), Messages.Theme, Messages.ThemeNote);
        }));
    }
}

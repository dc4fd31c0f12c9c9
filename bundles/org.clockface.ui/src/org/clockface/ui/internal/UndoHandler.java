package org.clockface.ui.internal;

import java.util.Map;
import java.util.Optional;
import org.clockface.model.text.Texts;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;

/** Undo or redo on the active plan, wherever the focus is. In plugin.xml, {@code :redo} after the class makes it redo. */
public final class UndoHandler extends AbstractHandler implements IExecutableExtension, IElementUpdater {
    private boolean isRedo;
    private Runnable stopFollowing;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        isRedo = "redo".equals(data);
        stopFollowing = OpenPlans.follow(change -> {
            if (change == PlanSession.Change.PLAN) {
                setBaseEnabled(step().isPresent());
                Display.getDefault().asyncExec(this::refreshMenus);
            }
        });
    }

    private void refreshMenus() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench()
                    .getService(ICommandService.class)
                    .refreshElements(
                            isRedo ? IWorkbenchCommandConstants.EDIT_REDO : IWorkbenchCommandConstants.EDIT_UNDO, null);
            PlatformUI.getWorkbench()
                    .getService(IEvaluationService.class)
                    .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
    }

    private Optional<String> step() {
        return OpenPlans.active().flatMap(isRedo ? PlanSession::redoLabel : PlanSession::undoLabel);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        OpenPlans.active().ifPresent(isRedo ? PlanSession::redo : PlanSession::undo);
        return null;
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        String text = Texts.format(isRedo ? Messages.Redo : Messages.Undo, Dialogs.plain(step().orElse("")))
                .strip();
        element.setText(text);
        element.setTooltip(LegacyActionTools.removeMnemonics(text));
    }

    @Override
    public void dispose() {
        stopFollowing.run();
    }
}

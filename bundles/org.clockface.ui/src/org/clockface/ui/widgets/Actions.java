package org.clockface.ui.widgets;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Short forms for actions, menus, buttons and labels. */
public final class Actions {
    private Actions() {}

    public static Action of(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** One of several choices of a menu. */
    public static Action radio(String text, boolean isChosen, Runnable choose) {
        Action action = new Action(text, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked() && !isChosen) {
                    choose.run();
                }
            }
        };
        action.setChecked(isChosen);
        return action;
    }

    /** Gives the control a context menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
    }

    /** Runs a workbench command, as its menu item would. */
    public static void execute(String command) {
        execute(command, Map.of());
    }

    public static void execute(String command, Map<String, String> parameters) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    workbench.getService(ICommandService.class).getCommand(command), parameters),
                            null);
        } catch (CommandException e) {
            throw new IllegalStateException(command, e);
        }
    }

    /** Does the work for a command of the Edit menu while the part is active. A text field keeps the command for itself. */
    public static void handle(IWorkbenchSite site, String command, Runnable work) {
        site.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                if (!(site.getShell().getDisplay().getFocusControl() instanceof Text text)) {
                    work.run();
                } else if (IWorkbenchCommandConstants.EDIT_COPY.equals(command)) {
                    text.copy();
                } else if (IWorkbenchCommandConstants.EDIT_PASTE.equals(command)) {
                    text.paste();
                } else if (IWorkbenchCommandConstants.EDIT_SELECT_ALL.equals(command)) {
                    text.selectAll();
                }
                return null;
            }
        });
    }
}

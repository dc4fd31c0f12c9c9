package org.clockface.ui.widgets;

import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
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

    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }

    /** A button that drops a menu down. */
    public static void menuButton(Composite parent, String text, IMenuListener filler) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        contextMenu(button, filler);
        button.addListener(SWT.Selection, event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        });
    }

    /** A label that wraps to the width of its grid cell. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Dialogs.plain(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Shows or hides a control of a grid, leaving no gap. */
    public static void show(Control control, boolean isShown) {
        ((GridData) control.getLayoutData()).exclude = !isShown;
        control.setVisible(isShown);
        control.requestLayout();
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
        } catch (org.eclipse.core.commands.common.CommandException e) {
            throw new IllegalStateException(command, e);
        }
    }

    public static void copyText(Control control, String text) {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Empty where the clipboard holds no text. */
    public static String pastedText(Control control) {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }

    /** Does the work for a command of the Edit menu while the part is active. A text field keeps the command for itself. */
    public static void handle(IWorkbenchPartSite site, String command, Runnable work) {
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

package org.clockface.ui.widgets;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.ui.internal.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Questions, refusals and waits, worded and placed alike everywhere. */
public final class Dialogs {
    /** Work that the user's input can make fail. */
    @FunctionalInterface
    public interface Attempt {
        void run() throws InputException;
    }

    /** Work off the UI thread. */
    @FunctionalInterface
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws InputException;
    }

    private Dialogs() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** The text for a label, button or tooltip, which would take an ampersand for a mnemonic. */
    public static String plain(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** Shows a refusal. Returns whether the work was done. */
    public static boolean attempt(String title, Attempt work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell(), title, plain(e.getMessage()));
            return false;
        } catch (OperationCanceledException e) {
            return false;
        }
    }

    public static boolean confirm(String title, String question, String verb) {
        MessageDialog dialog =
                new MessageDialog(
                        shell(),
                        title,
                        null,
                        plain(question),
                        MessageDialog.WARNING,
                        0,
                        verb,
                        IDialogConstants.CANCEL_LABEL) {
                    @Override
                    public int open() {
                        // A dialog that is disposed of with its parent would otherwise answer yes.
                        setReturnCode(CANCEL);
                        return super.open();
                    }
                };
        return dialog.open() == 0;
    }

    /** Waits for the work while the window stays alive, with a progress dialog if it takes long. */
    public static <T> T inBackground(Work<T> work) throws InputException {
        return inBackground(PlatformUI.getWorkbench().getProgressService(), work);
    }

    /** Throws {@link OperationCanceledException} where the user cancels. */
    public static <T> T inBackground(IRunnableContext context, Work<T> work) throws InputException {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            context.run(true, true, monitor -> {
                try {
                    result.set(work.run(monitor));
                } catch (InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            throw new OperationCanceledException();
        }
        return result.get();
    }

    public static Optional<Path> chooseSource(String title) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText(title);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A name that has none of the extensions gets that of the chosen filter. Replacing a file needs consent. */
    public static Optional<Path> chooseTarget(String title, String name, String... extensions) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setFileName((extensions.length > 1 ? name.replaceFirst("\\.\\w+$", "") : name).replace('/', '_'));
        dialog.setFilterExtensions(
                Arrays.stream(extensions).map(extension -> "*." + extension).toArray(String[]::new));
        return Optional.ofNullable(dialog.open())
                .map(chosen -> Path.of(
                        Arrays.stream(extensions).anyMatch(extension -> chosen.toLowerCase(Locale.ROOT)
                                        .endsWith("." + extension))
                                ? chosen
                                : chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]))
                .filter(file -> !Files.exists(file)
                        || confirm(title, Texts.format(Messages.FileExists, file), Messages.Replace));
    }
}

package org.clockface.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.clockface.model.io.AtomicFiles;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A choice of the language. The launcher reads it from a file in the workspace, at the next start. */
public final class LanguageMenu extends CompoundContributionItem {
    private static final List<String> LANGUAGES = List.of("", "en", "de", "fr");

    private static Path file() {
        return Platform.getLocation().toPath().resolve("language.txt");
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        String chosen = chosen();
        return LANGUAGES.stream()
                .map(code ->
                        new ActionContributionItem(Actions.radio(name(code), code.equals(chosen), () -> choose(code))))
                .toArray(IContributionItem[]::new);
    }

    /** Each in its own language. */
    private static String name(String code) {
        return code.isEmpty()
                ? Messages.ThatOfSystem
                : Locale.forLanguageTag(code).getDisplayLanguage(Locale.forLanguageTag(code));
    }

    private static String chosen() {
        try {
            return Files.readString(file()).strip();
        } catch (IOException e) {
            return "";
        }
    }

    private static void choose(String code) {
        if (Dialogs.attempt(name(code), () -> AtomicFiles.write(file(), code))) {
            MessageDialog.openInformation(Dialogs.shell(), name(code), Messages.LanguageChangesWhenYouNext);
        }
    }
}

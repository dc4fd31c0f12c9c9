package org.clockface.app.internal;

import java.nio.file.Path;
import java.util.List;
import org.clockface.model.text.Texts;
import org.clockface.plugins.Dropins;
import org.clockface.plugins.Release;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.Manual;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Shows the version, the licence and the added plug-ins. */
public final class AboutHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        List<String> plugIns = Dropins.installed();
        List<Path> folders = Dropins.folders();
        String text = String.join(
                "\n\n",
                Release.describe(),
                Messages.Purpose,
                Texts.format(Messages.Licence, Runtime.version()),
                plugIns.isEmpty() ? Messages.NoPlugIns : Texts.format(Messages.PlugIns, String.join(", ", plugIns)),
                Texts.format(Messages.PlugInFolder, folders.get(folders.size() - 1)));
        Image icon = ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/clockface64.png")
                .orElseThrow()
                .createImage();
        MessageDialog dialog =
                new MessageDialog(
                        Dialogs.shell(),
                        Messages.About,
                        null,
                        Dialogs.plain(text),
                        MessageDialog.NONE,
                        0,
                        IDialogConstants.CLOSE_LABEL,
                        Messages.Notices) {
                    @Override
                    public Image getImage() {
                        return icon;
                    }
                };
        int answer = dialog.open();
        icon.dispose();
        if (answer == 1) {
            Manual.open("../NOTICE");
        }
        return null;
    }
}

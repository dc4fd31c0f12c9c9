package org.clockface.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.clockface.model.text.Texts;
import org.clockface.plugins.Release;
import org.clockface.ui.internal.Messages;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The manual, which lies in the product's folder and opens in the user's browser. */
public final class Manual {
    private static final Map<String, String> PAGES = Map.of(
            "org.clockface.network.perspective",
            "network-editor",
            "org.clockface.regularity.perspective",
            "regularity",
            "org.clockface.optimizer.perspective",
            "retiming",
            "org.clockface.simulation.perspective",
            "simulation",
            "org.clockface.simulation.disruption.perspective",
            "disruptions");

    private Manual() {}

    /** The page's name has no extension. Where no browser opens, a message says where the page is. */
    public static void open(String page) {
        Path file =
                Release.folder().resolve("manual/docs").resolve(page + ".html").normalize();
        // Program.execute would drop the arguments of the browser's desktop entry, which a Flatpak needs.
        if (!Files.exists(file) || !Program.launch(file.toString())) {
            MessageDialog.openInformation(
                    Dialogs.shell(), Messages.Manual, Dialogs.plain(Texts.format(Messages.NoBrowser, file)));
        }
    }

    /** The page about a perspective of Clockface's; for any other, that about the workbench. */
    public static String pageOf(String perspectiveId) {
        return PAGES.getOrDefault(perspectiveId, "workbench");
    }

    public static void addLink(Composite parent, String text, String page) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.addListener(SWT.Selection, event -> open(page));
        GridDataFactory.swtDefaults().indent(0, 8).applyTo(link);
    }
}

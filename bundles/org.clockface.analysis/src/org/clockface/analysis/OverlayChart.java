package org.clockface.analysis;

import org.clockface.analysis.internal.Messages;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.Content;
import org.clockface.report.MapOverlay;
import org.clockface.report.map.NetworkPicture;

/** Shows an overlay's values among the sections of an analysis. */
public final class OverlayChart {
    private OverlayChart() {}

    /** The day's network with the values on it, or a sentence where its stations have no positions. */
    public static Content of(OperatingDay day, MapOverlay overlay) {
        return NetworkPicture.of(day, overlay)
                .<Content>map(drawing -> new Content.Chart(overlay.title(), Messages.HigherLevelIsAlsoDrawn, drawing))
                .orElse(new Content.Paragraph(Messages.ThereIsNoMapSince));
    }
}

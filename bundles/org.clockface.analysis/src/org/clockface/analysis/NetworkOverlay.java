package org.clockface.analysis;

import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.MapOverlay;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Gives stations and links a value to draw. Register it with the extension point {@code org.clockface.analysis.overlays},
 * and it shows under View, Overlay, where it follows each edit.
 */
public interface NetworkOverlay {
    /** Runs in the background. */
    MapOverlay compute(OperatingDay day, IProgressMonitor monitor) throws InputException;
}

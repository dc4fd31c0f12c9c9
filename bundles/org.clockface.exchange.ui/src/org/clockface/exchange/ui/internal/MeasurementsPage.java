package org.clockface.exchange.ui.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.analysis.measured.Recording;
import org.clockface.model.text.Texts;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says how measurements fit the open plan, before they are added to it. */
final class MeasurementsPage extends WizardPage {
    private Text summary;

    MeasurementsPage() {
        super("measurements", Messages.Measurements, null);
        setDescription(Messages.TheyStayInTheirFile);
    }

    @Override
    public void createControl(Composite parent) {
        summary = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        setControl(summary);
    }

    void show(Recording recording) {
        summary.setText(Stream.concat(
                        Stream.of(Texts.format(
                                Messages.DaysTripsFitPlan,
                                recording.days().size(),
                                recording.matchedTrips(),
                                recording.unmatchedTrips())),
                        recording.warnings().stream())
                .collect(Collectors.joining("\n\n")));
    }
}

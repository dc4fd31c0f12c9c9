package org.clockface.exchange.ui.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says what an input would do to the open plan, before it is done. */
final class PreviewPage extends WizardPage {
    private Text summary;
    private Dialogs.Attempt work;

    PreviewPage() {
        super("preview", Messages.IntoOpenPlan, null);
    }

    @Override
    public void createControl(Composite parent) {
        summary = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        setControl(summary);
    }

    void show(String description, Stream<String> paragraphs, Dialogs.Attempt onFinish) {
        setDescription(description);
        summary.setText(paragraphs.collect(Collectors.joining("\n\n")));
        work = onFinish;
    }

    void finish() throws InputException {
        work.run();
    }
}

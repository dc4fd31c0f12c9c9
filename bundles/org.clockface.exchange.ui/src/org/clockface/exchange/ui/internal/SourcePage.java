package org.clockface.exchange.ui.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.clockface.exchange.Imports;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.text.Texts;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for the file or folder, and for the day of interest. */
final class SourcePage extends WizardPage {
    private final String initialFile;
    private Text file;
    private Text day;
    private Combo encoding;
    private Label problem;

    SourcePage(String initialFile) {
        super("source", Messages.SourceTitle, null);
        this.initialFile = initialFile;
        setDescription(Texts.format(Messages.Formats, String.join(", ", Imports.formats())) + "\n"
                + Messages.OpenPlanAlsoTakesMeasurements);
    }

    @Override
    public void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(grid);
        new Label(grid, SWT.NONE).setText(Messages.Input);
        file = new Text(grid, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(file);
        Controls.button(grid, Messages.File, () -> Dialogs.chooseSource(getTitle())
                .map(Path::toString)
                .ifPresent(file::setText));
        Controls.button(grid, Messages.Folder, () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                .ifPresent(file::setText));
        new Label(grid, SWT.NONE).setText(Messages.Day);
        day = new Text(grid, SWT.BORDER);
        day.setMessage(Messages.DayHint);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(day);
        ((GridData) Controls.paragraph(grid, Messages.DayNote).getLayoutData()).horizontalSpan = 4;
        new Label(grid, SWT.NONE).setText(Messages.Encoding);
        encoding = new Combo(grid, SWT.DROP_DOWN);
        encoding.setItems(
                "",
                "windows-1250",
                "windows-1251",
                "windows-1252",
                "windows-1253",
                "windows-1254",
                "windows-1257",
                "ISO-8859-2");
        encoding.setToolTipText(Messages.EncodingTip);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(encoding);
        problem = Controls.paragraph(grid, "");
        ((GridData) problem.getLayoutData()).horizontalSpan = 4;
        file.addListener(SWT.Modify, event -> {
            showProblem("");
            setPageComplete(!file.getText().isBlank());
        });
        file.setText(initialFile);
        setPageComplete(!initialFile.isBlank());
        setControl(grid);
    }

    /** Finding the next page reads the file, which must not happen at each key. */
    @Override
    public boolean canFlipToNextPage() {
        return isPageComplete();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            file.setFocus();
        }
    }

    Path input() throws InputException {
        try {
            // Explorer puts quotes around a path that it copies.
            return Path.of(file.getText().strip().replaceFirst("^\"(.*)\"$", "$1"));
        } catch (InvalidPathException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    String encoding() {
        return encoding.getText();
    }

    Optional<LocalDate> date() throws InputException {
        return ServiceDay.parseDate(day.getText());
    }

    /** Shown in the page, since the title area would cut a long message off. */
    void showProblem(String message) {
        problem.setText(message.isEmpty() ? "" : Dialogs.plain("⚠ " + message));
        problem.requestLayout();
    }
}

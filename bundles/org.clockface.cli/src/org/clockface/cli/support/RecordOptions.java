package org.clockface.cli.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clockface.analysis.measured.RecordSettings;
import org.clockface.analysis.measured.Recording;
import org.clockface.exchange.measured.Recordings;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.Scope;
import org.eclipse.core.runtime.IProgressMonitor;
import picocli.CommandLine;

/** The options that name measurements and say how they are read. */
public final class RecordOptions extends OptionFlags<RecordSettings> {
    @CommandLine.Option(
            names = "--observed",
            arity = "1..*",
            paramLabel = "FILE",
            description = "${bundle:MeasurementsAsTides}")
    private List<Path> files = new ArrayList<>();

    public RecordOptions() {
        super(RecordSettings.OPTIONS);
    }

    public List<Path> files() {
        return files;
    }

    public RecordSettings settings(Plan plan) throws InputException {
        RecordSettings settings = applyTo(saved(plan), plan);
        return files.isEmpty() ? settings : settings.withFiles(files);
    }

    public Recording read(Plan plan, Scope scope, IProgressMonitor monitor) throws InputException {
        return Recordings.read(plan, scope, settings(plan), monitor);
    }
}

package org.example.faulty;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.clockface.analysis.NetworkOverlay;
import org.clockface.analysis.PlanAnalysis;
import org.clockface.exchange.Exporter;
import org.clockface.exchange.Findings;
import org.clockface.exchange.Importer;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.optimizer.requirements.RequirementType;
import org.clockface.report.MapOverlay;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;
import picocli.CommandLine;

/** Throws at every extension point. */
@CommandLine.Command(name = "faulty")
public final class Faulty
        implements Importer,
                Exporter,
                ValidationRule,
                PlanAnalysis,
                NetworkOverlay,
                RequirementType,
                Callable<Integer> {
    /** Would hide a command of the product. */
    @CommandLine.Command(name = "info")
    public static final class Namesake implements Callable<Integer> {
        @Override
        public Integer call() {
            return 42;
        }
    }

    @Override
    public boolean recognises(Path input) {
        throw new IllegalStateException("on purpose");
    }

    @Override
    public void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor) {
        throw new IllegalStateException("on purpose");
    }

    @Override
    public void write(Plan plan, OutputStream out, Findings findings, IProgressMonitor monitor) {
        throw new IllegalStateException("on purpose");
    }

    @Override
    public void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        throw new StackOverflowError("on purpose");
    }

    @Override
    public Calculation prepare(Plan plan, OperatingDay day) {
        return monitor -> {
            throw new IllegalStateException("on purpose");
        };
    }

    @Override
    public MapOverlay compute(OperatingDay day, IProgressMonitor monitor) {
        throw new IllegalStateException("on purpose");
    }

    @Override
    public Rating rate(Meeting meeting) {
        throw new IllegalStateException("on purpose");
    }

    @Override
    public Integer call() {
        throw new NoSuchMethodError("on purpose");
    }
}

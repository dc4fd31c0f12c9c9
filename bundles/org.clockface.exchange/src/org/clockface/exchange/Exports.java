package org.clockface.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.Plan;
import org.clockface.model.Timetable;
import org.clockface.model.edit.PlanPruner;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.Scope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.SubMonitor;

/** Writes a plan with a registered exporter. */
public final class Exports {
    private static final String EXTENSION_POINT = "org.clockface.exchange.exporters";

    /** @param id the value of {@code --format} */
    public record Format(String id, String name, String fileExtension) {}

    private Exports() {}

    public static List<Format> formats() {
        return exporters()
                .map(element -> new Format(
                        element.getAttribute("format"),
                        element.getAttribute("name"),
                        element.getAttribute("fileExtension")))
                .sorted(Comparator.comparing(Format::name))
                .toList();
    }

    private static Stream<IConfigurationElement> exporters() {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT));
    }

    /** Writes what is in scope, whole or not at all. This cuts the plan down, so pass a copy of one that is still needed. */
    public static Findings write(Plan plan, Scope scope, String format, Path file, IProgressMonitor monitor)
            throws InputException {
        IConfigurationElement element = exporters()
                .filter(each -> each.getAttribute("format").equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + format + "\" is none of the formats "
                        + formats().stream().map(Format::id).sorted().collect(Collectors.joining(", ")) + "."));
        Findings findings = new Findings();
        Timetable timetable = scope.timetable(plan);
        plan.getTimetables().stream()
                .filter(other -> other != timetable && scope.timetable().isEmpty())
                .forEach(other -> findings.add(
                        Findings.Kind.SKIPPED,
                        "further timetables, since a file holds one",
                        Plans.firstText(other.getName())));
        PlanPruner.keep(plan.getTimetables(), Set.of(timetable));
        PlanPruner.prune(plan, scope);
        try {
            Exporter exporter = (Exporter) element.createExecutableExtension("class");
            AtomicFiles.write(
                    file,
                    out -> exporter.write(
                            plan, out, findings, SubMonitor.convert(monitor, "Writing " + file.getFileName(), 1)));
        } catch (CoreException e) {
            throw new IllegalStateException("An exporter cannot be started", e);
        }
        return findings;
    }
}

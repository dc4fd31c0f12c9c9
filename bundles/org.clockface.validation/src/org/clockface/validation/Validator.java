package org.clockface.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.clockface.model.Plan;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.SubMonitor;

/** Runs all registered rules. */
public final class Validator {
    private static final String EXTENSION_POINT = "org.clockface.validation.rules";

    /** A fault, with the id and the name of the rule that found it. */
    public record Found(String ruleId, String rule, Fault fault) {}

    private Validator() {}

    /** Errors come first. A rule that fails is named in a warning, and the others still run. */
    public static List<Found> validate(Plan plan, IProgressMonitor monitor) {
        IConfigurationElement[] rules = RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT);
        SubMonitor progress = SubMonitor.convert(monitor, "Validating", rules.length);
        List<Found> found = new ArrayList<>();
        for (IConfigurationElement rule : rules) {
            Consumer<Fault> sink =
                    fault -> found.add(new Found(rule.getAttribute("id"), rule.getAttribute("name"), fault));
            try {
                ((ValidationRule) rule.createExecutableExtension("class")).check(plan, sink, progress.split(1));
            } catch (OperationCanceledException e) {
                throw e;
            } catch (CoreException | RuntimeException | LinkageError e) {
                sink.accept(Fault.warning(
                        "This rule of the plug-in " + rule.getContributor().getName() + " has failed: " + e));
            }
        }
        found.sort(Comparator.comparing(each -> !each.fault().isError()));
        return found;
    }
}

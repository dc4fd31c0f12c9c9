package org.clockface.validation.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.plugins.Contribution;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.clockface.validation.internal.Messages;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Runs all registered rules. */
public final class Validator {
    private static final String EXTENSION_POINT = "org.clockface.validation.rules";

    /** A fault, with the id and the name of the rule that found it. */
    public record Found(String ruleId, String rule, Fault fault) {}

    private Validator() {}

    /** Errors come first. A rule that fails is named in a warning, and the others still run. */
    public static List<Found> validate(Plan plan, IProgressMonitor monitor) {
        List<Contribution> rules = Contribution.all(EXTENSION_POINT);
        SubMonitor progress = SubMonitor.convert(monitor, Messages.Validating, rules.size());
        List<Found> found = new ArrayList<>();
        for (Contribution rule : rules) {
            Consumer<Fault> sink = fault -> found.add(new Found(rule.attribute("id"), rule.attribute("name"), fault));
            try {
                rule.guard(() -> {
                    rule.create(ValidationRule.class).check(plan, sink, progress.split(1));
                    return rule;
                });
            } catch (InputException e) {
                sink.accept(Fault.warning(e.getMessage()));
            }
        }
        found.sort(Comparator.comparing(each -> !each.fault().isError()));
        return found;
    }
}

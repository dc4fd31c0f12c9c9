package org.clockface.validation.internal;

import java.util.function.Consumer;
import org.clockface.editing.Labels;
import org.clockface.model.Plan;
import org.clockface.model.Point;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;

/** A link must join each step of a route to the next. */
public final class BrokenRoutes implements ValidationRule {
    @Override
    public void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        LinkIndex links = new LinkIndex(plan);
        Plans.variants(plan).forEach(variant -> {
            if (Plans.calls(variant).size() < 2) {
                faults.accept(Fault.error(
                        Texts.format(Messages.RouteOfLineHasFewer, Plans.label(variant.getLine())), variant));
            }
            for (int i = 1; i < variant.getSteps().size(); i++) {
                Point from = variant.getSteps().get(i - 1).getPoint();
                Point to = variant.getSteps().get(i).getPoint();
                if (links.find(from, to).isEmpty()) {
                    faults.accept(Fault.error(
                            Texts.format(Messages.RouteHasNoLink, Labels.of(variant), Labels.of(from), Labels.of(to)),
                            from,
                            to,
                            variant));
                }
            }
        });
    }
}

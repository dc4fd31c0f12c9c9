package org.clockface.analysis.registry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.analysis.NetworkOverlay;
import org.clockface.analysis.PlanAnalysis;
import org.clockface.analysis.internal.Messages;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.text.Texts;
import org.clockface.plugins.Contribution;
import org.clockface.report.MapOverlay;
import org.eclipse.core.runtime.IProgressMonitor;

/** The registered analyses and overlays. A failure in one of them names its plug-in. */
public final class Analyses {
    private Analyses() {}

    public static List<Contribution> analyses() {
        return Contribution.all("org.clockface.analysis.analyses");
    }

    public static List<Contribution> overlays() {
        return Contribution.all("org.clockface.analysis.overlays");
    }

    public static Optional<Contribution> find(String id) {
        return analyses().stream()
                .filter(each -> each.attribute("id").equalsIgnoreCase(id))
                .findFirst();
    }

    public static Contribution analysis(String id) throws InputException {
        return find(id).orElseThrow(() -> Texts.refusal(
                Messages.IsNoneOfInstalledAnalyses,
                id,
                analyses().stream().map(each -> each.attribute("id")).collect(Collectors.joining(", "))));
    }

    public static PlanAnalysis.Calculation prepare(Contribution analysis, Plan plan, OperatingDay day)
            throws InputException {
        PlanAnalysis.Calculation calculation =
                analysis.guard(() -> analysis.create(PlanAnalysis.class).prepare(plan, day));
        return monitor -> analysis.guard(() -> List.copyOf(calculation.run(monitor)));
    }

    public static MapOverlay compute(Contribution overlay, OperatingDay day, IProgressMonitor monitor)
            throws InputException {
        return overlay.guard(() ->
                Objects.requireNonNull(overlay.create(NetworkOverlay.class).compute(day, monitor)));
    }
}

package org.clockface.validation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.clockface.editing.Labels;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.maps.MapExtract;
import org.clockface.model.text.Texts;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;

/** In a plan that has mapped tracks, names the stretches on rails that are still inferred. */
public final class UnmappedTracks implements ValidationRule {
    @Override
    public void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        if (!MapExtract.of(plan).hasTracks()) {
            return;
        }
        LinkIndex index = new LinkIndex(plan);
        Set<Set<Station>> named = new HashSet<>();
        for (Line line : plan.getLines().stream()
                .filter(each ->
                        Plans.runsOnRails(each.getMode()) && !each.getVariants().isEmpty())
                .toList()) {
            if (line.getVariants().stream()
                    .flatMap(variant -> index.along(variant).stream())
                    .noneMatch(Link::isMapped)) {
                faults.accept(Fault.warning(Texts.format(Messages.LineLiesOnNoMapped, Plans.label(line)), line));
                continue;
            }
            for (Variant variant : line.getVariants()) {
                check(index.along(variant), named, faults);
            }
        }
    }

    private static void check(List<Link> route, Set<Set<Station>> named, Consumer<Fault> faults) {
        Platform from = null;
        for (Link link : route) {
            from = link.getFrom() instanceof Platform platform ? platform : from;
            if (!link.isMapped()
                    && from != null
                    && link.getTo() instanceof Platform to
                    && named.add(new HashSet<>(List.of(from.getStation(), to.getStation())))) {
                faults.accept(Fault.warning(
                        Texts.format(
                                Messages.MapHasNoTrackFrom, Labels.of(from.getStation()), Labels.of(to.getStation())),
                        link));
            }
        }
    }
}

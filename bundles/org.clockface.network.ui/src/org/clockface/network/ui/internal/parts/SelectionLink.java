package org.clockface.network.ui.internal.parts;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.lists.Sequences;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.StationGlyph;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;

/** Keeps the viewer's selection of edit parts and the plan's selection of elements the same. */
final class SelectionLink {
    private final NetworkViewer viewer;
    private final Set<EObject> lit = new HashSet<>();
    private boolean isSilent;

    SelectionLink(NetworkViewer viewer) {
        this.viewer = viewer;
        viewer.addSelectionChangedListener(event -> {
            if (!isSilent) {
                List<?> parts = viewer.getSelectedEditParts();
                silently(() -> viewer.session()
                        .select(parts.stream()
                                .filter(GlyphPart.class::isInstance)
                                .flatMap(part -> ((GlyphPart) part).glyph().elements().stream())
                                .toList()));
            }
        });
    }

    /** Runs work whose changes to the viewer's selection are not the user's. */
    void silently(Runnable work) {
        boolean before = isSilent;
        isSilent = true;
        try {
            work.run();
        } finally {
            isSilent = before;
        }
    }

    void showSessionSelection() {
        Set<EObject> chosen = new HashSet<>(viewer.session().selection());
        lit.clear();
        lit.addAll(chosen);
        List<Variant> routes =
                chosen.stream().flatMap(SelectionLink::routes).distinct().toList();
        if (!routes.isEmpty()) {
            Function<Variant, List<Link>> along = viewer.hasCurrentNetwork()
                    ? viewer.scene()::along
                    : new LinkIndex(viewer.session().plan())::along;
            routes.forEach(route -> lit.addAll(along.apply(route)));
            if (!viewer.look().isDetailed()) {
                lit.addAll(Sequences.only(Link.class, lit).stream()
                        .flatMap(viewer.scene()::beside)
                        .toList());
            }
        }
        if (!isSilent) {
            Look look = viewer.look();
            silently(() -> viewer.setSelection(new StructuredSelection(viewer.scene().glyphs().values().stream()
                    .filter(glyph -> !chosen.isEmpty() && glyph.isShown(look) && chosen.containsAll(glyph.elements()))
                    .flatMap(glyph -> viewer.part(glyph.key()).stream())
                    .toList())));
        }
    }

    private static Stream<Variant> routes(EObject element) {
        return element instanceof Line line
                ? line.getVariants().stream()
                : element instanceof Variant variant
                        ? Stream.of(variant)
                        : element instanceof Trip trip
                                ? Stream.of(trip.getTiming().getVariant())
                                : Stream.empty();
    }

    /** What is selected, and the links of selected lines, variants and trips. */
    Set<EObject> lit() {
        return lit;
    }

    boolean isLit(Glyph glyph) {
        return !lit.isEmpty()
                && (!Collections.disjoint(lit, glyph.elements())
                        || glyph instanceof StationGlyph station
                                && !viewer.look().isDetailed()
                                && !Collections.disjoint(lit, station.key().getPlatforms()));
    }
}

package org.clockface.editing.network;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.model.Depot;
import org.clockface.model.Element;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Switch;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.lists.Sequences;
import org.clockface.model.values.Names;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Places and the links between them, copied out of a plan so that they can be pasted into any. */
public final class Fragment {
    private final List<EObject> contents;

    /** Takes the stations, switches and depots, and the switches on the ways between them. */
    public Fragment(Plan plan, Collection<? extends Place> chosen) {
        Set<Place> places = chosen.stream().map(Tracks::owner).collect(Collectors.toCollection(LinkedHashSet::new));
        Tracks tracks = new Tracks(plan);
        places.addAll(plan.getSwitches().stream()
                .filter(point -> !Collections.disjoint(tracks.neighbours(point, true), places)
                        && !Collections.disjoint(tracks.neighbours(point, false), places))
                .toList());
        contents = copy(Stream.<EObject>concat(
                        places.stream(),
                        plan.getLinks().stream()
                                .filter(link -> places.contains(Tracks.owner(link.getFrom()))
                                        && places.contains(Tracks.owner(link.getTo()))))
                .toList());
    }

    /** References to anything else are dropped. */
    private static List<EObject> copy(List<EObject> originals) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        List<EObject> copies = List.copyOf(copier.copyAll(originals));
        copier.copyReferences();
        return copies;
    }

    /** Adds a copy, with new ids and names that are free. Returns its places and links, which lie where the originals did. */
    public List<Element> paste(PlanBuilder builder) {
        Plan plan = builder.plan();
        List<Element> copies = Sequences.only(Element.class, copy(contents));
        for (Element element : copies) {
            element.setCode(null);
            if (element instanceof Station station) {
                List<Platform> platforms = List.copyOf(station.getPlatforms());
                station.getPlatforms().clear();
                rename(station, plan.getStations());
                builder.add(plan.getStations(), station);
                platforms.forEach(platform ->
                        builder.add(station.getPlatforms(), platform).setCode(null));
            } else if (element instanceof Switch point) {
                builder.add(plan.getSwitches(), rename(point, plan.getSwitches()));
            } else if (element instanceof Depot depot) {
                builder.add(plan.getDepots(), rename(depot, plan.getDepots()));
            } else {
                builder.links().add(builder.add(plan.getLinks(), (Link) element));
            }
        }
        return copies;
    }

    private static <T extends Place> T rename(T place, List<T> others) {
        place.setName(
                Names.free(Labels.of(place), others.stream().map(Labels::of).toList()));
        return place;
    }
}

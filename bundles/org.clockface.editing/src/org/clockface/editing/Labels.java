package org.clockface.editing;

import java.util.List;
import org.clockface.model.Element;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Platform;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.ClockTime;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Names the elements of a plan for the planner. */
public final class Labels {
    private Labels() {}

    public static String of(EObject object) {
        if (object instanceof Platform platform) {
            return platform(platform);
        }
        if (object instanceof Place place) {
            return Plans.firstText(place.getName(), place.getCode(), place.getId());
        }
        if (object instanceof Link link) {
            return of(link.getFrom()) + " → " + of(link.getTo());
        }
        if (object instanceof Line line) {
            return "Line " + Plans.label(line);
        }
        if (object instanceof Variant variant) {
            List<Platform> calls = Plans.calls(variant);
            return Plans.label(variant.getLine())
                    + (calls.isEmpty()
                            ? ""
                            : " " + of(calls.get(0).getStation()) + " → "
                                    + of(calls.get(calls.size() - 1).getStation()));
        }
        if (object instanceof Trip trip) {
            return ClockTime.format(trip.getStart()) + " " + of(trip.getTiming().getVariant());
        }
        EStructuralFeature name = object.eClass().getEStructuralFeature("name");
        Element element = object instanceof Element known ? known : null;
        return Plans.firstText(
                name == null ? null : (String) object.eGet(name),
                element == null ? null : element.getCode(),
                element == null ? null : element.getId());
    }

    private static String platform(Platform platform) {
        String station = of(platform.getStation());
        String own = Plans.firstText(platform.getName(), station);
        return own.equals(station)
                ? station + ", platform "
                        + (platform.getStation().getPlatforms().indexOf(platform) + 1)
                : own.contains(station) ? own : station + ", " + own;
    }
}

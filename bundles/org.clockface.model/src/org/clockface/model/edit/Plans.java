package org.clockface.model.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.model.Line;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.RouteStep;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Names;

/** What follows from a plan but is not stored in it. */
public final class Plans {
    private Plans() {}

    /** The platforms at which the variant stops, in order. */
    public static List<Platform> calls(Variant variant) {
        return variant.getSteps().stream()
                .filter(Plans::isCall)
                .map(step -> (Platform) step.getPoint())
                .toList();
    }

    public static boolean isCall(RouteStep step) {
        return step.getPoint() instanceof Platform && !step.isPassing();
    }

    public static Stream<Variant> variants(Plan plan) {
        return plan.getLines().stream().flatMap(line -> line.getVariants().stream());
    }

    /** Line 2 comes before line 10. */
    public static List<Line> sortedLines(Plan plan) {
        return plan.getLines().stream()
                .sorted(Comparator.comparing(Plans::label, Names.NATURAL_ORDER))
                .toList();
    }

    public static Line line(Trip trip) {
        return trip.getTiming().getVariant().getLine();
    }

    /** The name to show: the short one, else the long one, else the code. */
    public static String label(Line line) {
        return firstText(line.getName(), line.getLongName(), line.getCode(), line.getId());
    }

    /** The first of the texts that is neither null nor blank; otherwise the empty text. */
    public static String firstText(String... texts) {
        return Arrays.stream(texts)
                .filter(text -> text != null && !text.isBlank())
                .findFirst()
                .orElse("");
    }

    /** The mean of the known positions of the places; null where none is known. */
    public static GeoPosition centre(Collection<? extends Place> places) {
        List<GeoPosition> known =
                places.stream().map(Place::getPosition).filter(Objects::nonNull).toList();
        return known.isEmpty() ? null : GeoPosition.centre(known);
    }
}

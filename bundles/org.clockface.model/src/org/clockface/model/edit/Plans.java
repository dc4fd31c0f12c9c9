package org.clockface.model.edit;

import java.util.Arrays;
import java.util.Collection;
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
        if (known.isEmpty()) {
            return null;
        }
        return GeoPosition.rounded(
                known.stream().mapToDouble(GeoPosition::latitude).sum() / known.size(),
                known.stream().mapToDouble(GeoPosition::longitude).sum() / known.size());
    }
}

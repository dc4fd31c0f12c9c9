package org.clockface.exchange.netzgrafik.write;

import static org.clockface.exchange.netzgrafik.write.NetzgrafikWriter.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clockface.model.values.ClockTime;

/** The categories, frequencies and times of day that train runs refer to. Each gets its id when it is first used. */
final class Metadata {
    private record Frequency(double minutes, int offset) {}

    private final List<String> categories = new ArrayList<>();
    private final List<Frequency> frequencies = new ArrayList<>();
    private final List<List<Integer>> windows = new ArrayList<>();

    int categoryId(TrainRun run) {
        return indexOf(categories, run.category());
    }

    int frequencyId(TrainRun run) {
        return indexOf(frequencies, new Frequency(run.interval(), run.offset()));
    }

    int timeCategoryId(TrainRun run) {
        return indexOf(windows, run.window());
    }

    private static <T> int indexOf(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    Object toJson() {
        return object(
                "trainrunCategories",
                numbered(
                        categories,
                        name -> object(
                                "name",
                                name,
                                "shortName",
                                name,
                                "colorRef",
                                name.matches("EC|IC|IR|RE|S|GEX|G") ? name : "S",
                                "fachCategory",
                                "HaltezeitUncategorized",
                                "minimalTurnaroundTime",
                                2,
                                "nodeHeadwayStop",
                                2,
                                "nodeHeadwayNonStop",
                                2,
                                "sectionHeadway",
                                2)),
                "trainrunFrequencies",
                numbered(frequencies, Metadata::frequency),
                "trainrunTimeCategories",
                numbered(windows, Metadata::timeCategory),
                "netzgrafikColors",
                List.of());
    }

    private static Map<String, Object> frequency(Frequency each) {
        String minutes = String.valueOf(each.minutes).replaceFirst("\\.0$", "");
        return object(
                "name",
                "Every " + minutes + " min",
                "shortName",
                minutes + (each.offset > 0 ? "+" + (each.offset > 60 ? each.offset / 60 : "") : ""),
                "frequency",
                each.minutes,
                "offset",
                each.offset,
                "linePatternRef",
                String.valueOf(IntStream.of(15, 20, 30, 60)
                        .filter(pattern -> pattern >= each.minutes)
                        .findFirst()
                        .orElse(120)));
    }

    private static Map<String, Object> timeCategory(List<Integer> window) {
        String name = window.isEmpty()
                ? "7/24"
                : ClockTime.format(60 * window.get(0)) + " to " + ClockTime.format(60 * window.get(1));
        return object(
                "name",
                name,
                "shortName",
                name.replace(" to ", "-"),
                "weekday",
                List.of(1, 2, 3, 4, 5, 6, 7),
                "dayTimeInterval",
                window.isEmpty() ? List.of() : List.of(object("from", window.get(0), "to", window.get(1))),
                "linePatternRef",
                window.isEmpty() || window.get(1) - window.get(0) >= TrainRun.ALL_DAY_MINUTES ? "7/24" : "ZEITWEISE");
    }

    private static <T> List<Map<String, Object>> numbered(List<T> items, Function<T, Map<String, Object>> form) {
        return IntStream.range(0, items.size())
                .mapToObj(id -> {
                    Map<String, Object> object = form.apply(items.get(id));
                    object.putAll(object("id", id, "order", id));
                    return object;
                })
                .toList();
    }
}

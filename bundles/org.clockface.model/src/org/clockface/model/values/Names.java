package org.clockface.model.values;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the names that people type. */
public final class Names {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}\\p{M}+]+|[\\u0300-\\u036F]+");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\p{N})[^\\p{L}\\p{N}]+(?=\\p{N})");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** Orders line 2 before line 10. */
    public static final Comparator<String> NATURAL_ORDER =
            Comparator.comparing(Names::sortKey).thenComparing(Comparator.naturalOrder());

    private Names() {}

    /** What is left of a name without case, accents, spacing and punctuation. "1.2" stays apart from "12", and "7+" from "7". */
    public static String key(String name) {
        String letters = Arrays.stream(BETWEEN_DIGITS.split(Normalizer.normalize(name, Normalizer.Form.NFKD), -1))
                .map(part -> IGNORED.matcher(part).replaceAll(""))
                .collect(Collectors.joining("."));
        return letters.isEmpty()
                ? name.strip()
                : letters.toLowerCase(Locale.ROOT).replace("ß", "ss");
    }

    /** In the Unicode form in which an accented letter is one character. Some systems write it as two. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Whether they differ in no more than case and Unicode form. A null equals nothing. */
    public static boolean same(String one, String other) {
        return one != null && other != null && composed(one).equalsIgnoreCase(composed(other));
    }

    /** Up to three candidates, the most similar first, quoted and joined for a message. */
    public static String nearest(String name, Collection<String> candidates) {
        String wanted = key(name);
        Map<String, Integer> distances = new HashMap<>();
        for (String candidate : candidates) {
            distances.put(candidate, key(candidate).contains(wanted) ? 1 : editDistance(wanted, key(candidate)));
        }
        return distances.keySet().stream()
                .sorted(Comparator.<String, Integer>comparing(distances::get).thenComparing(Comparator.naturalOrder()))
                .limit(3)
                .map(candidate -> '"' + candidate + '"')
                .collect(Collectors.joining(", "));
    }

    /** In {@link #NATURAL_ORDER} of their names, and quick for many. */
    public static <T> List<T> sorted(Stream<T> items, Function<T, String> name) {
        return items.map(item -> Map.entry(sortKey(name.apply(item)), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The name, with a number added where it is taken in any case. */
    public static String free(String wanted, Collection<String> taken) {
        Set<String> keys = taken.stream()
                .filter(Objects::nonNull)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; keys.contains(name.toLowerCase(Locale.ROOT)); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private static int editDistance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replace = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[second.length()];
    }

    /** Texts sort by this as {@link #NATURAL_ORDER} has them. */
    public static String sortKey(String name) {
        return NUMBER.matcher(key(name))
                .replaceAll(number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
    }
}

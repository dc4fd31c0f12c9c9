package org.clockface.model.typed;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clockface.model.values.Names;
import org.clockface.model.values.Weekdays;

/** Reads days of operation: {@code 16} and {@code 1-6} are Monday to Saturday, {@code 135} is a list, and names work too. */
public final class TypedDays {
    /** Words for several days. A Werktag, like a jour ouvrable, includes Saturday. */
    private static final Map<String, String> GROUPS = Map.of(
            "1-7", "daily|everyday|taglich|tgl|touslesjours|quotidien",
            "1-5", "weekdays?|wochentags?|joursouvres|(en)?semaine",
            "1-6", "werktags?|werktage|joursouvrables",
            "6-7", "weekends?|wochenende|findesemaine");

    /** Each day's names and usual abbreviations in English, German and French. */
    private static final List<String> NAMES = List.of(
            "mon?|mondays?|montags?|lun?|lundis?",
            "tu|tues?|tuesdays?|di|die|dienstags?|mar?|mardis?",
            "wed?|weds|wednesdays?|mit?|mittwochs?|mer?|mercredis?",
            "th|thu|thurs?|thursdays?|don?|donnerstags?|jeu?|jeudis?",
            "fr|fri|fridays?|fre|freitags?|ven?|vendredis?",
            "sa|sat|saturdays?|sam|samstags?|sonnabends?|samedis?",
            "sun?|sundays?|son?|sonntags?|dim|dimanches?");

    private TypedDays() {}

    public static Optional<Weekdays> parse(String cell) {
        if (cell.isEmpty()) {
            return Optional.of(Weekdays.ALL);
        }
        String text = group(cell).orElse(cell).toLowerCase(Locale.ROOT).replaceAll("\\s*[-–]\\s*", "-");
        if (text.matches("[1-7]{2}") && text.charAt(0) < text.charAt(1)) {
            text = text.charAt(0) + "-" + text.charAt(1);
        } else if (text.matches("[1-7]+")) {
            text = String.join(",", text.split(""));
        }
        // "Di" is Tuesday in German and Sunday in French.
        if (Pattern.compile("\\b(lu|ma|me|je|ve)|sa\\w*\\W+di\\b").matcher(text).find()) {
            text = text.replaceAll("\\bdi\\b", "dim");
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.split("[,;+/\\s]+")) {
            String[] ends = group(part).orElse(part).split("-", -1);
            Optional<DayOfWeek> first = day(ends[0]);
            Optional<DayOfWeek> last = day(ends[ends.length - 1]);
            if (ends.length > 2 || first.isEmpty() || last.isEmpty()) {
                return Optional.empty();
            }
            Stream.iterate(first.get(), day -> day != last.get(), day -> day.plus(1))
                    .forEach(days::add);
            days.add(last.get());
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(new Weekdays(days));
    }

    private static Optional<String> group(String word) {
        return GROUPS.entrySet().stream()
                .filter(group -> Names.key(word).matches(group.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<DayOfWeek> day(String word) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> word.matches(day.getValue() + "|(" + NAMES.get(day.ordinal()) + ")\\.?"))
                .findFirst();
    }
}

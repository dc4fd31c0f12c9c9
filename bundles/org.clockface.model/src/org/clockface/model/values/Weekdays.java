package org.clockface.model.values;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some days of the week. */
public record Weekdays(Set<DayOfWeek> days) {
    public static final Weekdays ALL = new Weekdays(EnumSet.allOf(DayOfWeek.class));

    private static final List<String> NAMES = List.of("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su");

    public Weekdays {
        days = Set.copyOf(days);
    }

    /** Reads the form that {@link #toString()} writes. */
    public static Weekdays valueOf(String text) {
        return new Weekdays(Words.of(text)
                .map(name -> DayOfWeek.of(NAMES.indexOf(name) + 1))
                .collect(Collectors.toSet()));
    }

    @Override
    public String toString() {
        return Words.join(days.stream().sorted().map(day -> NAMES.get(day.ordinal())));
    }
}

package org.clockface.model.snapshot;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.clockface.model.DayType;
import org.clockface.model.values.DateSet;

/** A date, or only a weekday where the plan has no dates. */
public record ServiceDay(DayOfWeek weekday, Optional<LocalDate> date) {
    public static ServiceDay of(LocalDate date) {
        return new ServiceDay(date.getDayOfWeek(), Optional.of(date));
    }

    public boolean isIn(DayType type) {
        if (holds(type.getRemovedDates())) {
            return false;
        }
        return holds(type.getAddedDates())
                || type.getWeekdays() != null
                        && type.getWeekdays().days().contains(weekday)
                        && (type.getPeriod() == null || holds(type.getPeriod()));
    }

    private boolean holds(DateSet dates) {
        return dates != null && date.isPresent() && dates.contains(date.get());
    }

    @Override
    public String toString() {
        return weekday.getDisplayName(java.time.format.TextStyle.FULL, Locale.ENGLISH)
                + date.map(known -> " " + known).orElse("");
    }
}

package org.clockface.model.snapshot;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.util.Optional;
import org.clockface.model.DayType;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.DateSet;

/** A date, or only a weekday where the plan has no dates. */
public record ServiceDay(DayOfWeek weekday, Optional<LocalDate> date) {
    public static ServiceDay of(LocalDate date) {
        return new ServiceDay(date.getDayOfWeek(), Optional.of(date));
    }

    /** Reads 2025-11-06, 20251106 or 6.11.2025; empty for blank text. */
    public static Optional<LocalDate> parseDate(String text) throws InputException {
        String date = text.strip();
        try {
            return date.isEmpty()
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(
                            date,
                            DateTimeFormatter.ofPattern(
                                            date.contains(".")
                                                    ? "d.M.uuuu"
                                                    : date.contains("-") ? "uuuu-M-d" : "uuuuMMdd")
                                    .withResolverStyle(ResolverStyle.STRICT)));
        } catch (DateTimeParseException e) {
            throw new InputException(Texts.format(Messages.IsNotDateSuch, text), e);
        }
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
        return weekday.getDisplayName(TextStyle.FULL, Texts.language())
                + date.map(known -> " " + known).orElse("");
    }
}

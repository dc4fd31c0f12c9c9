package org.clockface.analysis.measured;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.analysis.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.report.drawing.Sketch;

/**
 * All that some files have recorded of a timetable.
 *
 * @param days in order of their date; at least one
 * @param unmatchedTrips recorded trips that fit no planned one
 * @param warnings what was not used, by cause
 */
public record Recording(List<MeasuredDay> days, int unmatchedTrips, List<String> warnings) {
    public int matchedTrips() {
        return days.stream().mapToInt(day -> day.trips().size()).sum();
    }

    /** That of the date; for any other date, the one with the most trips. */
    public MeasuredDay nearest(Optional<LocalDate> date) {
        return days.stream()
                .filter(day -> date.equals(Optional.of(day.date())))
                .findFirst()
                .orElse(Collections.max(
                        days, Comparator.comparingInt(day -> day.trips().size())));
    }

    /** Refuses a date without a record. With none given, there must be only one. */
    public MeasuredDay on(Optional<LocalDate> date) throws InputException {
        MeasuredDay day = nearest(date);
        Texts.require(
                date.map(day.date()::equals).orElse(days.size() == 1),
                Messages.ChooseOneOfRecordedDays,
                Sketch.shorten(
                        days.stream().map(each -> each.date().toString()).collect(Collectors.joining(", ")), 400));
        return day;
    }
}

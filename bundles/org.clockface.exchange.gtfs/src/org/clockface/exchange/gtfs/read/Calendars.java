package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.model.DayType;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.values.DateSet;
import org.clockface.model.values.Weekdays;

/** Turns calendar.txt and calendar_dates.txt into day types. */
final class Calendars {
    private Calendars() {}

    static Map<String, DayType> read(Feed feed, PlanBuilder builder) throws IOException, InputException {
        Map<String, DayType> dayTypes = new HashMap<>();
        Function<String, DayType> create = id -> {
            DayType dayType = builder.dayType(id, null);
            dayType.setCode(PlanBuilder.text(id));
            return dayType;
        };
        List<String> columns = new ArrayList<>(List.of("service_id", "start_date", "end_date"));
        Arrays.stream(DayOfWeek.values()).map(Calendars::column).forEach(columns::add);
        feed.read("calendar.txt", columns, row -> {
            String id = row.text("service_id");
            if (dayTypes.containsKey(id)) {
                feed.findings()
                        .add(
                                Findings.Kind.SKIPPED,
                                Messages.CalendarRowsWithRepeatedService,
                                id + " (" + row.where() + ")");
                return;
            }
            DayType dayType = dayTypes.computeIfAbsent(id, create);
            dayType.setWeekdays(weekdays(row));
            dayType.setPeriod(DateSet.between(row.date("start_date"), row.date("end_date")));
            if (row.date("start_date").isAfter(row.date("end_date"))) {
                feed.findings()
                        .add(Findings.Kind.SUSPECT, Messages.ServicesThatEndBeforeThey, id + " (" + row.where() + ")");
            }
        });

        Map<DayType, List<LocalDate>> added = new HashMap<>();
        Map<DayType, List<LocalDate>> removed = new HashMap<>();
        feed.read("calendar_dates.txt", List.of("service_id", "date", "exception_type"), row -> {
            Map<DayType, List<LocalDate>> dates =
                    switch (row.count("exception_type")) {
                        case 1 -> added;
                        case 2 -> removed;
                        default -> throw row.isNot("exception_type", Messages.IsNot1Or2);
                    };
            dates.computeIfAbsent(dayTypes.computeIfAbsent(row.text("service_id"), create), key -> new ArrayList<>())
                    .add(row.date("date"));
        });
        added.forEach((dayType, dates) -> dayType.setAddedDates(DateSet.of(dates)));
        removed.forEach((dayType, dates) -> dayType.setRemovedDates(DateSet.of(dates)));
        return dayTypes;
    }

    private static Weekdays weekdays(FeedRow row) throws InputException {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (DayOfWeek day : DayOfWeek.values()) {
            int flag = row.count(column(day));
            if (flag > 1) {
                throw row.isNot(column(day), Messages.IsNot0Or1);
            }
            if (flag == 1) {
                days.add(day);
            }
        }
        return new Weekdays(days);
    }

    private static String column(DayOfWeek day) {
        return day.name().toLowerCase(Locale.ROOT);
    }
}

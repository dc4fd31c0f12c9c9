package org.clockface.exchange.gtfs.write;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.exchange.writing.ExportCalendar;
import org.clockface.exchange.writing.ExportKeys;
import org.clockface.model.DayType;
import org.clockface.model.edit.Plans;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.values.DateSet;

/** Writes calendar.txt, and calendar_dates.txt for the dates on which a day type departs from it. */
final class CalendarExport {
    static final String WEEK_COLUMNS =
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date";
    static final String EXCEPTION_COLUMNS = "service_id,date,exception_type";

    final List<List<String>> weeks = new ArrayList<>();
    final List<List<String>> exceptions = new ArrayList<>();

    static String serviceId(DayType type) {
        return Plans.firstText(type.getCode(), type.getName());
    }

    /** Returns the day types' service ids. */
    static ExportKeys<DayType> write(FeedWriter feed, ExportCalendar calendar) throws IOException {
        ExportKeys<DayType> services = ExportKeys.texts(calendar.types(), CalendarExport::serviceId);
        CalendarExport rows = new CalendarExport(calendar, calendar.types(), services);
        feed.table("calendar.txt", WEEK_COLUMNS, rows.weeks.stream());
        feed.table("calendar_dates.txt", EXCEPTION_COLUMNS, rows.exceptions.stream());
        return services;
    }

    CalendarExport(ExportCalendar calendar, List<DayType> types, ExportKeys<DayType> services) {
        for (DayType type : types) {
            LongSummaryStatistics days = calendar.period(type).stream()
                    .mapToLong(LocalDate::toEpochDay)
                    .summaryStatistics();
            boolean isWeekly = type.getWeekdays() != null && days.getCount() > 0;
            LocalDate first = LocalDate.ofEpochDay(days.getCount() > 0 ? days.getMin() : 0);
            LocalDate last = LocalDate.ofEpochDay(days.getCount() > 0 ? days.getMax() : 0);
            int before = exceptions.size();
            Stream.of(type.getAddedDates(), type.getRemovedDates(), isWeekly ? DateSet.between(first, last) : null)
                    .filter(Objects::nonNull)
                    .flatMap(DateSet::stream)
                    .distinct()
                    .sorted()
                    .filter(date -> ServiceDay.of(date).isIn(type)
                            != (isWeekly
                                    && !date.isBefore(first)
                                    && !date.isAfter(last)
                                    && type.getWeekdays().days().contains(date.getDayOfWeek())))
                    .forEach(date -> exceptions.add(FeedWriter.row(
                            services.of(type),
                            DateTimeFormatter.BASIC_ISO_DATE.format(date),
                            ServiceDay.of(date).isIn(type) ? 1 : 2)));
            if (isWeekly || exceptions.size() == before) {
                weeks.add(Stream.of(
                                Stream.of(services.of(type)),
                                Arrays.stream(DayOfWeek.values())
                                        .map(day -> isWeekly
                                                        && type.getWeekdays()
                                                                .days()
                                                                .contains(day)
                                                ? "1"
                                                : "0"),
                                Stream.of(first, last).map(DateTimeFormatter.BASIC_ISO_DATE::format))
                        .flatMap(part -> part)
                        .toList());
            }
        }
    }
}

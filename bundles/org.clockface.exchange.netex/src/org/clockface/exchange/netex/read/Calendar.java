package org.clockface.exchange.netex.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.model.DayType;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.DateSet;
import org.clockface.model.values.Weekdays;

/** Works out the days of journeys, from day types, dated journeys and availability conditions. */
final class Calendar {
    private static final int MAX_DAYS = 20 * 366;

    private final Delivery delivery;
    private final PlanBuilder builder;
    private final Map<String, List<Node>> assignments;
    private final Map<String, List<Node>> dated = new HashMap<>();
    private final Map<String, Set<LocalDate>> ofDayTypes = new HashMap<>();
    private final Map<List<Object>, DayType> known = new HashMap<>();
    private final Map<Object, DayType> byDays = new HashMap<>();

    Calendar(Delivery delivery, PlanBuilder builder) {
        this.delivery = delivery;
        this.builder = builder;
        assignments = delivery.all("DayTypeAssignment").stream()
                .collect(Collectors.groupingBy(each -> each.ref("DayTypeRef")));
        delivery.all("DatedServiceJourney").stream().filter(Calendar::runs).forEach(each -> dated.computeIfAbsent(
                        each.ref("ServiceJourneyRef"), key -> new ArrayList<>())
                .add(each));
    }

    static boolean runs(Node journey) {
        return !journey.text("ServiceAlteration").matches("cancellation|replaced");
    }

    /** Journeys of the same days share one. */
    DayType of(Node journey) throws InputException {
        List<String> types = journey.refs("dayTypes");
        List<String> days = dated.getOrDefault(journey.id(), List.of()).stream()
                .map(each -> each.ref("OperatingDayRef"))
                .toList();
        List<Node> conditions = journey.at("validityConditions").children().stream()
                .map(each -> each.ref().isEmpty() ? each : delivery.get("AvailabilityCondition", each.ref()))
                .filter(each -> !each.text("FromDate").isEmpty()
                        && !each.text("ToDate", "ValidDayBits").isEmpty())
                .toList();
        List<Object> key = List.of(types, days, conditions);
        if (!known.containsKey(key)) {
            known.put(key, create(types, days, conditions));
        }
        return known.get(key);
    }

    private DayType create(List<String> types, List<String> days, List<Node> conditions) throws InputException {
        Set<LocalDate> dates = new HashSet<>();
        Set<DayOfWeek> undated = EnumSet.noneOf(DayOfWeek.class);
        for (String type : types) {
            dates.addAll(datesOf(type));
            undated.addAll(assignments.containsKey(type) ? Set.of() : weekdays(delivery.get("DayType", type)));
        }
        for (String day : days) {
            dates.add(day(day));
        }
        if (!conditions.isEmpty()) {
            Set<LocalDate> available = new HashSet<>();
            for (Node condition : conditions) {
                available.addAll(period(condition));
            }
            available.removeIf(date -> !(types.isEmpty() && days.isEmpty())
                    && !dates.contains(date)
                    && !undated.contains(date.getDayOfWeek()));
            dates.clear();
            dates.addAll(available);
            undated.clear();
        }
        InputException.require(!types.isEmpty() || !dates.isEmpty(), Messages.NoDayOnWhichIt);
        DateSet period = undated.isEmpty() ? null : validity();
        DateSet added = DateSet.of(dates);
        String name = types.size() == 1
                ? Plans.firstText(delivery.get("DayType", types.get(0)).text("Name"))
                : "";
        return byDays.computeIfAbsent(List.of(undated, added), key -> {
            DayType type = builder.dayType(
                    Plans.firstText(
                            name, "Days " + (builder.plan().getDayTypes().size() + 1)),
                    undated.isEmpty() ? null : new Weekdays(undated));
            type.setAddedDates(dates.isEmpty() ? null : added);
            type.setPeriod(period);
            return type;
        });
    }

    /** That of the whole data set, for day types that name only weekdays; null where it states none. */
    private DateSet validity() throws InputException {
        Node stated = Stream.concat(
                        delivery.all("ValidBetween").stream(), delivery.all("AvailabilityCondition").stream())
                .filter(node ->
                        !node.text("FromDate").isEmpty() && !node.text("ToDate").isEmpty())
                .findFirst()
                .orElse(null);
        return stated == null ? null : DateSet.between(date(stated.text("FromDate")), date(stated.text("ToDate")));
    }

    /** Periods count on the type's weekdays, unless they list their days. A single date overrules a period. */
    private Set<LocalDate> datesOf(String type) throws InputException {
        if (!ofDayTypes.containsKey(type)) {
            Texts.require(
                    assignments.containsKey(type) || delivery.get("DayType", type) != Node.NONE,
                    Messages.UnknownDayType,
                    type);
            Set<DayOfWeek> weekdays = weekdays(delivery.get("DayType", type));
            Set<LocalDate> dates = new HashSet<>();
            Function<Node, String> periodOf = each -> each.ref("OperatingPeriodRef", "UicOperatingPeriodRef");
            for (Node each : assignments.getOrDefault(type, List.of()).stream()
                    .sorted(Comparator.comparing(
                                    (Node one) -> periodOf.apply(one).isEmpty())
                            .thenComparing(one -> "false".equals(one.text("isAvailable"))))
                    .toList()) {
                Node period = delivery.get("OperatingPeriod", periodOf.apply(each));
                List<LocalDate> named = periodOf.apply(each).isEmpty()
                        ? List.of(
                                each.text("Date").isEmpty()
                                        ? day(each.ref("OperatingDayRef"))
                                        : date(each.text("Date")))
                        : period(period).stream()
                                .filter(date -> weekdays.isEmpty()
                                        || !period.text("ValidDayBits").isEmpty()
                                        || weekdays.contains(date.getDayOfWeek()))
                                .toList();
                named.forEach("false".equals(each.text("isAvailable")) ? dates::remove : dates::add);
            }
            ofDayTypes.put(type, dates);
        }
        return ofDayTypes.get(type);
    }

    private static Set<DayOfWeek> weekdays(Node type) {
        List<String> words = type.at("properties").children().stream()
                .flatMap(each -> Arrays.stream(
                        each.text("DaysOfWeek").toUpperCase(Locale.ROOT).split("\\s+")))
                .toList();
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> words.contains(day.name())
                        || words.contains("EVERYDAY")
                        || words.contains(day.getValue() <= 5 ? "WEEKDAYS" : "WEEKEND"))
                .collect(Collectors.toSet());
    }

    private List<LocalDate> period(Node period) throws InputException {
        LocalDate from = period.text("FromDate").isEmpty()
                ? day(period.ref("FromOperatingDayRef"))
                : date(period.text("FromDate"));
        String bits = period.text("ValidDayBits").replaceAll("\\s", "");
        if (!bits.isEmpty()) {
            return IntStream.range(0, bits.length())
                    .filter(i -> bits.charAt(i) == '1')
                    .mapToObj(from::plusDays)
                    .toList();
        }
        LocalDate to =
                period.text("ToDate").isEmpty() ? day(period.ref("ToOperatingDayRef")) : date(period.text("ToDate"));
        return Stream.iterate(from, date -> !date.isAfter(to), date -> date.plusDays(1))
                .limit(MAX_DAYS)
                .toList();
    }

    private LocalDate day(String id) throws InputException {
        InputException.require(delivery.get("OperatingDay", id) != Node.NONE, Messages.PeriodOrDay);
        return date(delivery.get("OperatingDay", id).text("CalendarDate"));
    }

    private static LocalDate date(String text) throws InputException {
        try {
            return LocalDate.parse(text.substring(0, Math.min(10, text.length())));
        } catch (DateTimeParseException e) {
            throw new InputException(Texts.format(Messages.IsNotDate, text), e);
        }
    }
}

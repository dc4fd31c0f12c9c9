package org.clockface.exchange.netex.read;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;

/**
 * A ServiceJourney, cut down to what is imported.
 *
 * @param header the element without its times
 * @param calls with their times in seconds after {@code start}
 * @param starts those of a journey that is a template for many; otherwise none
 * @param fault why it cannot be read; empty where it can
 */
record Journey(Node header, int start, List<Call> calls, List<Integer> starts, String fault) {
    static final int NO_TIME = Integer.MIN_VALUE;

    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2}:\\d\\d(?::\\d\\d)?)(?:\\.\\d+)?(?:Z|[-+]\\d\\d:\\d\\d)?");
    private static final Set<String> KEPT = Set.of(
            "Name",
            "PublicCode",
            "PrivateCode",
            "TransportMode",
            "dayTypes",
            "validityConditions",
            "JourneyPatternRef",
            "ServiceJourneyPatternRef",
            "ServicePatternRef",
            "LineRef",
            "FlexibleLineRef",
            "RouteRef",
            "BlockRef",
            "DirectionType",
            "ServiceAlteration");

    /** It names a point of the journey's pattern, or its stop, or neither where only its place in the list counts. */
    record Call(String point, String stop, int arrival, int departure, boolean isServed) {}

    /** The map keeps one of equal values. */
    static Journey of(Node node, Map<Object, Object> shared) {
        Node header = new Node(
                node.name(),
                node.id(),
                "",
                "",
                "",
                node.children().stream()
                        .filter(child -> KEPT.contains(child.name()))
                        .map(child -> one(child, shared))
                        .toList());
        try {
            List<Call> calls = new ArrayList<>();
            for (Node each : node.at("passingTimes").children().isEmpty()
                    ? node.at("calls").ordered()
                    : node.at("passingTimes").children()) {
                InputException.require(
                        each.text("EarliestDepartureTime", "LatestArrivalTime").isEmpty()
                                || !each.text("DepartureTime", "ArrivalTime").isEmpty(),
                        Messages.OnDemandServiceWithoutFixed);
                calls.add(new Call(
                        each.ref(
                                "StopPointInJourneyPatternRef",
                                "PointInJourneyPatternRef",
                                "TimingPointInJourneyPatternRef"),
                        each.ref("ScheduledStopPointRef", "ScheduledStopPointView/ScheduledStopPointRef"),
                        time(
                                each.text("ArrivalTime", "Arrival/Time"),
                                each.text("ArrivalDayOffset", "Arrival/DayOffset", "DayOffset")),
                        time(
                                each.text("DepartureTime", "Departure/Time"),
                                each.text("DepartureDayOffset", "Departure/DayOffset", "DayOffset")),
                        !("false".equals(each.text("Arrival/ForAlighting"))
                                && "false".equals(each.text("Departure/ForBoarding")))));
            }
            int start = calls.stream()
                    .flatMapToInt(call -> IntStream.of(call.departure, call.arrival))
                    .filter(time -> time != NO_TIME)
                    .findFirst()
                    .orElse(0);
            IntUnaryOperator relative = time -> time == NO_TIME ? time : time - start;
            calls.replaceAll(call -> new Call(
                    call.point,
                    call.stop,
                    relative.applyAsInt(call.arrival),
                    relative.applyAsInt(call.departure),
                    call.isServed));
            return new Journey(header, start, one(List.copyOf(calls), shared), starts(node), "");
        } catch (InputException e) {
            return new Journey(header, 0, List.of(), List.of(), e.getMessage());
        }
    }

    @SuppressWarnings("unchecked") // The map gives back an equal value, which is of the same type.
    private static <T> T one(T value, Map<Object, Object> shared) {
        return (T) shared.computeIfAbsent(value, key -> value);
    }

    private static int time(String text, String dayOffset) throws InputException {
        if (text.isEmpty()) {
            return NO_TIME;
        }
        Matcher time = TIME.matcher(text);
        OptionalInt seconds = time.matches() ? ClockTime.parse(time.group(1)) : OptionalInt.empty();
        Texts.require(seconds.isPresent(), Messages.IsNotTime, text);
        Texts.require(dayOffset.matches("(-?\\d{1,2})?"), Messages.IsNotNumberOfDays, dayOffset);
        return seconds.getAsInt() + (dayOffset.isEmpty() ? 0 : ClockTime.DAY * Integer.parseInt(dayOffset));
    }

    /** The last departure of a group is included. */
    private static List<Integer> starts(Node node) throws InputException {
        SortedSet<Integer> starts = new TreeSet<>();
        for (Node group : node.at("frequencyGroups").children()) {
            InputException.require("HeadwayJourneyGroup".equals(group.name()), Messages.FrequencyThatIsNotStated);
            int first = time(group.text("FirstDepartureTime"), group.text("FirstDayOffset"));
            int last = time(group.text("LastDepartureTime"), group.text("LastDayOffset"));
            long headway;
            try {
                headway = Duration.parse(group.text("ScheduledHeadwayInterval", "MaximumHeadwayInterval"))
                        .toSeconds();
            } catch (DateTimeParseException e) {
                throw new InputException(Messages.HeadwayThatCannotBeRead, e);
            }
            InputException.require(first >= 0 && last >= 0 && headway > 0, Messages.FrequencyWithoutItsFirst);
            for (long start = first; start <= (last < first ? last + ClockTime.DAY : last); start += headway) {
                starts.add((int) start);
            }
        }
        return List.copyOf(starts);
    }
}

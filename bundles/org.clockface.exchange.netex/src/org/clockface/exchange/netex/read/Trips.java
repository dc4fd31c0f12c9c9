package org.clockface.exchange.netex.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.clockface.exchange.Findings;
import org.clockface.exchange.calls.CallSequence;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.exchange.table.InputLimits;
import org.clockface.model.Block;
import org.clockface.model.DayType;
import org.clockface.model.Line;
import org.clockface.model.Timetable;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.eclipse.core.runtime.SubMonitor;

/** Turns journeys into the operated timetable. */
final class Trips {
    private final Delivery delivery;
    private final PlanBuilder builder;
    private final Findings findings;
    private final Places places;
    private final Lines lines;
    private final Calendar calendar;
    private final Timetable timetable;
    private final Map<String, Node> points = new HashMap<>();
    private final Map<String, String> blockIds = new HashMap<>();
    private final Map<String, Block> blocks = new HashMap<>();

    Trips(Delivery delivery, PlanBuilder builder, Findings findings) {
        this.delivery = delivery;
        this.builder = builder;
        this.findings = findings;
        places = new Places(delivery, builder, findings);
        lines = new Lines(delivery, builder);
        calendar = new Calendar(delivery, builder);
        timetable = builder.timetable("Operated");
        delivery.all("JourneyPattern")
                .forEach(pattern ->
                        pattern.at("pointsInSequence").children().forEach(point -> points.put(point.id(), point)));
        delivery.all("Block")
                .forEach(block -> block.refs("journeys").forEach(journey -> blockIds.putIfAbsent(journey, block.id())));
    }

    void addAll(SubMonitor progress) throws InputException {
        InputLimits.requireTrips(
                delivery.journeys().stream()
                        .mapToLong(journey -> Math.max(1, journey.starts().size()))
                        .sum(),
                0,
                Messages.DataSet);
        progress.setWorkRemaining(delivery.journeys().size());
        for (Journey journey : delivery.journeys()) {
            progress.split(1);
            try {
                add(journey);
            } catch (InputException e) {
                findings.add(
                        Findings.Kind.SKIPPED,
                        Messages.JourneysThatCannotBeUsed,
                        journey.header().id() + " (" + e.getMessage() + ")");
            } catch (CallSequence.Refusal e) {
                findings.add(
                        Findings.Kind.SKIPPED, e.getMessage(), journey.header().id());
            }
        }
        Texts.require(
                !timetable.getTrips().isEmpty(), Messages.NeTExDataSetHasNo, String.join(" ", findings.warnings()));
        lines.settleModes(findings);
        places.measure();
    }

    private void add(Journey journey) throws InputException, CallSequence.Refusal {
        Node header = journey.header();
        InputException.require(journey.fault().isEmpty(), journey.fault());
        InputException.require(Calendar.runs(header), "cancelled");
        InputException.require(!journey.calls().isEmpty(), Messages.NoPassingTimes);
        Node pattern = delivery.get(
                "JourneyPattern", header.ref("ServiceJourneyPatternRef", "JourneyPatternRef", "ServicePatternRef"));
        Node route = delivery.get("Route", Plans.firstText(pattern.ref("RouteRef"), header.ref("RouteRef")));
        DayType days = calendar.of(header);
        List<CallSequence.StopTime> rows = stopTimes(journey, pattern);
        Line line = lines.of(
                Plans.firstText(
                        header.ref("LineRef", "FlexibleLineRef"),
                        pattern.ref("RouteView/LineRef"),
                        route.ref("LineRef", "FlexibleLineRef")),
                header.text("TransportMode"));
        CallSequence calls = CallSequence.of(rows, header.id(), line, findings);
        InputException.require(!calls.isDeadRun(), Messages.NobodyMayRideIt);
        String direction = Plans.firstText(
                route.text("DirectionType"), pattern.text("DirectionType"), header.text("DirectionType"));
        Timing timing = builder.timing(
                builder.variant(
                        line,
                        direction.matches("outbound|clockwise")
                                ? 1
                                : direction.matches("inbound|anticlockwise") ? 2 : 0,
                        calls.platforms()),
                calls.timing());
        String display = Plans.firstText(
                pattern.ref("DestinationDisplayRef"),
                pattern.at("pointsInSequence").ordered().stream()
                        .findFirst()
                        .orElse(Node.NONE)
                        .ref("DestinationDisplayRef"));
        String block = blockIds.getOrDefault(header.id(), header.ref("BlockRef"));
        for (int start : journey.starts().isEmpty() ? List.of(calls.start()) : journey.starts()) {
            Trip trip = builder.trip(timetable, timing, start, days);
            trip.setCode(
                    PlanBuilder.text(header.id() + (journey.starts().isEmpty() ? "" : "@" + ClockTime.format(start))));
            trip.setName(PlanBuilder.text(header.text("PublicCode", "Name")));
            trip.setHeadsign(
                    PlanBuilder.text(delivery.get("DestinationDisplay", display).text("FrontText", "Name")));
            trip.setBlock(
                    block.isEmpty() || !journey.starts().isEmpty() ? null : blocks.computeIfAbsent(block, this::block));
        }
    }

    private Block block(String id) {
        Block block = builder.block(timetable);
        block.setCode(PlanBuilder.text(id));
        return block;
    }

    /** Points of the pattern that are no stops are left out. */
    private List<CallSequence.StopTime> stopTimes(Journey journey, Node pattern) throws InputException {
        List<Node> sequence = pattern.at("pointsInSequence").ordered();
        IntUnaryOperator time =
                relative -> relative == Journey.NO_TIME ? CallSequence.NO_TIME : journey.start() + relative;
        InputException.require(journey.start() >= 0, Messages.StartOnDayBefore);
        Map<String, Integer> order = new HashMap<>();
        sequence.forEach(point -> order.putIfAbsent(point.id(), order.size()));
        boolean isOrderedByPoints = order.size() == sequence.size()
                && journey.calls().stream()
                        .allMatch(call -> !call.point().isEmpty() && order.containsKey(call.point()));
        List<CallSequence.StopTime> rows = new ArrayList<>();
        for (int i = 0; i < journey.calls().size(); i++) {
            Journey.Call call = journey.calls().get(i);
            Node point = isOrderedByPoints
                    ? sequence.get(order.get(call.point()))
                    : sequence.size() == journey.calls().size()
                            ? sequence.get(i)
                            : points.getOrDefault(call.point(), Node.NONE);
            String stop = Plans.firstText(call.stop(), point.ref("ScheduledStopPointRef"));
            InputException.require(!stop.isEmpty() || point != Node.NONE, Messages.TimeAtPoint);
            boolean isPassed = "passthrough".equals(point.text("StopUse"))
                    || "false".equals(point.text("ForAlighting")) && "false".equals(point.text("ForBoarding"));
            if (!stop.isEmpty()) {
                rows.add(new CallSequence.StopTime(
                        isOrderedByPoints ? order.get(call.point()) : i,
                        places.of(stop),
                        time.applyAsInt(call.arrival()),
                        time.applyAsInt(call.departure()),
                        call.isServed() && !isPassed));
            }
        }
        return rows;
    }
}

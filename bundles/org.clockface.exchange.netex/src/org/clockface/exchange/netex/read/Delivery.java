package org.clockface.exchange.netex.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.exchange.table.InputLimits;
import org.clockface.model.io.InputException;

/** The elements of all files of a data set, by kind and id. Files refer to each other, so nothing is joined before all are read. */
final class Delivery {
    private static final Map<String, String> KINDS = Map.of(
            "ServiceJourneyPattern",
            "JourneyPattern",
            "ServicePattern",
            "JourneyPattern",
            "UicOperatingPeriod",
            "OperatingPeriod",
            "FlexibleLine",
            "Line",
            "Authority",
            "Operator",
            "TrainBlock",
            "Block");

    static final Set<String> ELEMENTS = Stream.concat(
                    KINDS.keySet().stream(),
                    Stream.of(
                            "StopPlace",
                            "Quay",
                            "ScheduledStopPoint",
                            "PassengerStopAssignment",
                            "ServiceLink",
                            "Line",
                            "Route",
                            "JourneyPattern",
                            "DestinationDisplay",
                            "Operator",
                            "Block",
                            "DayType",
                            "DayTypeAssignment",
                            "OperatingPeriod",
                            "OperatingDay",
                            "AvailabilityCondition",
                            "ValidBetween",
                            "DefaultLocale",
                            "ServiceJourney",
                            "TemplateServiceJourney",
                            "DatedServiceJourney"))
            .collect(Collectors.toSet());

    private final Map<String, Map<String, Node>> elements = new HashMap<>();
    private final Map<String, Journey> journeys = new LinkedHashMap<>();

    /** Equal lists of stops and times are kept once. */
    private final Map<Object, Object> shared = new HashMap<>();

    private final Findings findings;
    private long calls;

    Delivery(Findings findings) {
        this.findings = findings;
    }

    void add(Node node) throws InputException {
        if (node.name().matches("(Template)?ServiceJourney")) {
            Journey journey = Journey.of(node, shared);
            calls +=
                    (long) journey.calls().size() * Math.max(1, journey.starts().size());
            InputLimits.requireTrips(journeys.size() + journey.starts().size(), calls, Messages.DataSet);
            if (journeys.putIfAbsent(node.id().isEmpty() ? "#" + journeys.size() : node.id(), journey) != null) {
                findings.add(Findings.Kind.SKIPPED, Messages.JourneysWithRepeatedId, node.id());
            }
            node.at("validityConditions").children().forEach(this::keep);
        } else {
            keep(node);
        }
    }

    /** Shared elements come again in each line's file, and the first counts. Assignments are told apart by more than their id. */
    private void keep(Node node) {
        Map<String, Node> kind =
                elements.computeIfAbsent(KINDS.getOrDefault(node.name(), node.name()), key -> new LinkedHashMap<>());
        kind.putIfAbsent(
                node.id().isEmpty() || node.name().endsWith("Assignment") ? "#" + kind.size() : node.id(), node);
    }

    /** {@link Node#NONE} where there is none. */
    Node get(String kind, String id) {
        return elements.getOrDefault(kind, Map.of()).getOrDefault(id, Node.NONE);
    }

    Collection<Node> all(String kind) {
        return elements.getOrDefault(kind, Map.of()).values();
    }

    Collection<Journey> journeys() {
        return journeys.values();
    }
}

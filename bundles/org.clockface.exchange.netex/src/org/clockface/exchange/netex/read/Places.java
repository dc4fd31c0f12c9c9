package org.clockface.exchange.netex.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.inference.NamesakeStations;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.GeoPosition;

/** Turns the stop points that journeys use into platforms: one for each quay, in the station of its stop place. */
final class Places {
    private final Delivery delivery;
    private final PlanBuilder builder;
    private final Findings findings;
    private final Map<String, Node> assignments = new HashMap<>();
    private final Map<String, Node> quays = new HashMap<>();
    private final Map<String, Node> placesOfQuays = new HashMap<>();
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Platform> platforms = new HashMap<>();
    private final Map<String, Platform> ofStops = new HashMap<>();
    private final NamesakeStations namesakes;

    Places(Delivery delivery, PlanBuilder builder, Findings findings) {
        this.delivery = delivery;
        this.builder = builder;
        this.findings = findings;
        namesakes = new NamesakeStations(builder, findings);
        delivery.all("PassengerStopAssignment")
                .forEach(each -> assignments.putIfAbsent(each.ref("ScheduledStopPointRef"), each));
        delivery.all("Quay").forEach(quay -> quays.put(quay.id(), quay));
        for (Node place : delivery.all("StopPlace")) {
            for (Node quay : place.at("quays").children()) {
                placesOfQuays.put(Plans.firstText(quay.id(), quay.ref()), place);
                quays.putIfAbsent(quay.id(), quay);
            }
        }
        quays.remove("");
    }

    Platform of(String stopId) throws InputException {
        Texts.require(
                assignments.containsKey(stopId) || delivery.get("ScheduledStopPoint", stopId) != Node.NONE,
                Messages.UnknownStop,
                stopId);
        return ofStops.computeIfAbsent(stopId, this::create);
    }

    private Platform create(String stopId) {
        Node stop = delivery.get("ScheduledStopPoint", stopId);
        Node assignment = assignments.getOrDefault(stopId, Node.NONE);
        String quayId = assignment.ref("QuayRef");
        Node quay = quays.getOrDefault(quayId, Node.NONE);
        Node own = placesOfQuays.getOrDefault(
                quayId,
                delivery.get(
                        "StopPlace",
                        Plans.firstText(assignment.ref("StopPlaceRef"), quay.ref("SiteRef", "ParentZoneRef"))));
        Node parent = delivery.get("StopPlace", own.ref("ParentSiteRef"));
        Node place = parent != Node.NONE ? parent : own;
        GeoPosition position = Stream.of(quay.at("Centroid/Location"), stop.at("Location"), own.at("Centroid/Location"))
                .map(Node::position)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        String name = Plans.firstText(place.text("Name"), stop.text("Name"), quay.text("Name"), stopId);
        return platforms.computeIfAbsent(Plans.firstText(quayId, stopId), code -> {
            Station station = place == Node.NONE
                    ? namesakes.of(name, position)
                    : stations.computeIfAbsent(place.id(), id -> {
                        Station made = builder.station(
                                name, place.at("Centroid/Location").position());
                        made.setCode(PlanBuilder.text(id));
                        return made;
                    });
            Platform platform = builder.platform(station, (name + " " + quay.text("PublicCode")).strip(), position);
            platform.setCode(PlanBuilder.text(code));
            station.setPosition(
                    station.isInferred() || station.getPosition() == null
                            ? Plans.centre(station.getPlatforms())
                            : station.getPosition());
            if (position == null) {
                findings.add(Findings.Kind.SUSPECT, Messages.StopsWithoutPositionInDegrees, name, platform);
            }
            return platform;
        });
    }

    /** Gives the links the lengths that the data set states. */
    void measure() {
        for (Node stated : delivery.all("ServiceLink")) {
            Platform from = ofStops.get(stated.ref("FromPointRef"));
            Platform to = ofStops.get(stated.ref("ToPointRef"));
            double metres = stated.text("Distance").matches("\\d{1,7}(\\.\\d+)?")
                    ? Double.parseDouble(stated.text("Distance"))
                    : 0;
            if (from != null && to != null && metres > 0) {
                // A distance far below the straight line is in another unit or wrong, and is ignored.
                builder.links()
                        .find(from, to)
                        .filter(link -> !link.isLengthInferred() || metres > 0.8 * link.getLength())
                        .ifPresent(link -> {
                            link.setLength(Math.round(metres * 100) / 100.0);
                            link.setLengthInferred(false);
                        });
            }
        }
    }
}

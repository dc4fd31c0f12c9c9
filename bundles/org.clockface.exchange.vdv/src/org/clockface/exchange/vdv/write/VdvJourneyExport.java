package org.clockface.exchange.vdv.write;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.vdv.internal.Messages;
import org.clockface.exchange.vdv.values.PointKey;
import org.clockface.exchange.writing.ExportKeys;
import org.clockface.model.Block;
import org.clockface.model.DayType;
import org.clockface.model.Element;
import org.clockface.model.Plan;
import org.clockface.model.VehicleType;
import org.clockface.model.edit.Plans;

/** Writes the trips, dead runs and blocks of one day type after another. */
final class VdvJourneyExport {
    private static final int SERVICE_TRIP = 1;

    /** A trip or a dead run. */
    private record Journey(
            Element source,
            int kind,
            int start,
            DayType dayType,
            Block block,
            VdvNetworkExport.Way way,
            String number,
            String vehicle) {}

    private final VdvWriter tables;
    private final ExportKeys<Object> keys;
    private final ExportKeys<VehicleType> vehicleKeys;
    private final List<Journey> journeys;
    private final Set<Element> written = new HashSet<>();

    VdvJourneyExport(Plan plan, VdvNetworkExport network, VdvWriter tables, Findings findings) {
        this.tables = tables;
        vehicleKeys = ExportKeys.numbers(plan.getVehicleTypes(), VehicleType::getCode, Messages.VehicleTypes, findings);
        plan.getVehicleTypes().forEach(type -> tables.table("MENGE_FZG_TYP")
                .add(
                        vehicleKeys.of(type),
                        Math.round(type.getLength()),
                        0,
                        0,
                        type.getName(),
                        0,
                        vehicleKeys.of(type)));
        journeys = Stream.concat(
                        Plans.trips(plan)
                                .map(trip -> new Journey(
                                        trip,
                                        SERVICE_TRIP,
                                        trip.getStart(),
                                        trip.getDayType(),
                                        trip.getBlock(),
                                        network.way(trip.getTiming()),
                                        trip.getName() != null && trip.getName().matches("\\d{1,7}")
                                                ? trip.getName()
                                                : null,
                                        trip.getVehicleType() == null ? null : vehicleKeys.of(trip.getVehicleType()))),
                        plan.getTimetables().get(0).getDeadRuns().stream()
                                .map(run -> new Journey(
                                        run,
                                        run.getKind(),
                                        run.getStart(),
                                        run.getDayType(),
                                        run.getBlock(),
                                        network.way(run),
                                        null,
                                        null)))
                .sorted(Comparator.comparingInt(Journey::start))
                .toList();
        keys = ExportKeys.numbers(
                journeys.stream().<Object>map(Journey::source).toList(),
                source -> ((Element) source).getCode(),
                "trips",
                findings);
        journeys.stream().map(Journey::kind).distinct().sorted().forEach(kind -> tables.table("MENGE_FAHRTART")
                .add(kind, kind == SERVICE_TRIP ? "Normal" : "Leer" + kind));
    }

    void write(String dayType, Set<DayType> types) {
        List<Journey> running = journeys.stream()
                .filter(journey -> types.contains(journey.dayType))
                .toList();
        Map<Block, List<Journey>> blocks = running.stream()
                .filter(journey -> journey.block != null)
                .collect(Collectors.groupingBy(Journey::block, LinkedHashMap::new, Collectors.toList()));
        ExportKeys<Block> blockKeys =
                ExportKeys.numbers(List.copyOf(blocks.keySet()), Block::getCode, "blocks", new Findings());
        for (Journey journey : running) {
            tables.table("REC_FRT")
                    .add(
                            written.add(journey.source) ? keys.of(journey.source) : keys.another(),
                            journey.start,
                            journey.way.line(),
                            dayType,
                            journey.kind,
                            journey.way.group(),
                            journey.way.variant(),
                            journey.block == null ? null : blockKeys.of(journey.block),
                            journey.number,
                            journey.vehicle);
        }
        blocks.forEach((block, its) -> {
            PointKey first = its.get(0).way.first();
            PointKey last = its.get(its.size() - 1).way.last();
            tables.table("REC_UMLAUF")
                    .add(
                            dayType,
                            blockKeys.of(block),
                            first.number(),
                            first.type(),
                            last.number(),
                            last.type(),
                            its.stream()
                                    .map(Journey::vehicle)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse(null));
        });
    }
}

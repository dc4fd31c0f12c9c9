package org.clockface.exchange.vdv.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.exchange.Exporter;
import org.clockface.exchange.Findings;
import org.clockface.exchange.table.ExportCalendar;
import org.clockface.exchange.table.ExportKeys;
import org.clockface.model.Block;
import org.clockface.model.DayType;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.VehicleType;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Writes a complete VDV 452 data set. A date has one day type there, so a trip is written once for each that it runs on. */
public final class VdvExporter implements Exporter {
    @Override
    public void write(Plan plan, OutputStream out, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        List<Trip> trips = Plans.trips(plan)
                .sorted(Comparator.comparingInt(Trip::getStart))
                .toList();
        Map<Set<DayType>, List<LocalDate>> days = new LinkedHashMap<>();
        new ExportCalendar(plan, findings).dates().forEach((date, types) -> days.computeIfAbsent(
                        types, key -> new ArrayList<>())
                .add(date));
        InputException.require(!days.isEmpty(), "The calendar has no date to write.");
        findings.add(
                Findings.Kind.SKIPPED,
                "what this export does not carry",
                "colours, shapes, switches, depots, platform capacities, driving figures, train names that are no number, and the analyses' settings");
        VdvWriter tables = new VdvWriter(findings);
        tables.table("MENGE_BASIS_VERSIONEN", "BASIS_VERSION_TEXT:c40").add(plan.getName());
        tables.table("BASIS_VER_GUELTIGKEIT", "VER_GUELTIGKEIT:n8")
                .add(DateTimeFormatter.BASIC_ISO_DATE.format(
                        days.values().iterator().next().get(0)));
        tables.table("MENGE_FAHRTART", "FAHRTART_NR:n2 STR_FAHRTART:c6").add(1, "Normal");
        Journeys journeys = new Journeys(plan, tables, findings);
        ExportKeys<Set<DayType>> dayKeys = ExportKeys.numbers(
                List.copyOf(days.keySet()),
                types -> types.size() == 1 ? types.iterator().next().getCode() : null,
                "day types",
                findings);
        SubMonitor progress = SubMonitor.convert(monitor, days.size());
        days.forEach((types, dates) -> {
            progress.split(1);
            String key = dayKeys.of(types);
            tables.table("MENGE_TAGESART", "TAGESART_NR:n3 TAGESART_TEXT:c40")
                    .add(key, types.size() == 1 ? types.iterator().next().getName() : "As on " + dates.get(0));
            dates.forEach(date -> tables.table("FIRMENKALENDER", "BETRIEBSTAG:n8 BETRIEBSTAG_TEXT:c40 TAGESART_NR:n3")
                    .add(DateTimeFormatter.BASIC_ISO_DATE.format(date), date, key));
            journeys.write(
                    key,
                    trips.stream()
                            .filter(trip -> types.contains(trip.getDayType()))
                            .toList());
        });
        tables.write(out);
    }

    /** Writes the trips and blocks of one day type after another. */
    private static final class Journeys {
        private final VdvWriter tables;
        private final VdvNetworkExport network;
        private final ExportKeys<Object> tripKeys;
        private final ExportKeys<VehicleType> vehicleKeys;
        private final Set<Trip> written = new HashSet<>();

        Journeys(Plan plan, VdvWriter tables, Findings findings) {
            this.tables = tables;
            network = new VdvNetworkExport(plan, tables, findings);
            tripKeys = ExportKeys.numbers(
                    Plans.trips(plan).map(Object.class::cast).toList(),
                    trip -> ((Trip) trip).getCode(),
                    "trips",
                    findings);
            vehicleKeys = ExportKeys.numbers(plan.getVehicleTypes(), VehicleType::getCode, "vehicle types", findings);
            VdvWriter.Table types =
                    tables.table("MENGE_FZG_TYP", "FZG_TYP_NR:n3 FZG_LAENGE:n2 FZG_TYP_TEXT:c40 STR_FZG_TYP:c6");
            plan.getVehicleTypes()
                    .forEach(type -> types.add(
                            vehicleKeys.of(type), Math.round(type.getLength()), type.getName(), vehicleKeys.of(type)));
        }

        void write(String dayType, List<Trip> trips) {
            Map<Block, List<Trip>> blocks = trips.stream()
                    .filter(trip -> trip.getBlock() != null)
                    .collect(Collectors.groupingBy(Trip::getBlock, LinkedHashMap::new, Collectors.toList()));
            ExportKeys<Block> blockKeys =
                    ExportKeys.numbers(List.copyOf(blocks.keySet()), Block::getCode, "blocks", new Findings());
            VdvWriter.Table journeys = tables.table(
                    "REC_FRT",
                    "FRT_FID:n10 FRT_START:n6 LI_NR:n6 TAGESART_NR:n3 FAHRTART_NR:n2 FGR_NR:n9 STR_LI_VAR:c6 UM_UID:n8 ZUGNR:n7 FZG_TYP_NR:n3");
            for (Trip trip : trips) {
                Variant variant = trip.getTiming().getVariant();
                journeys.add(
                        tripKeys.of(written.add(trip) ? trip : List.of(trip, dayType)),
                        trip.getStart(),
                        network.line(variant),
                        dayType,
                        1,
                        network.group(trip.getTiming()),
                        network.variant(variant),
                        trip.getBlock() == null ? null : blockKeys.of(trip.getBlock()),
                        trip.getName() != null && trip.getName().matches("\\d{1,7}") ? trip.getName() : null,
                        vehicle(trip));
            }
            VdvWriter.Table rows = tables.table(
                    "REC_UMLAUF",
                    "TAGESART_NR:n3 UM_UID:n8 ANF_ORT:n6 ANF_ONR_TYP:n2 END_ORT:n6 END_ONR_TYP:n2 FZG_TYP_NR:n3");
            blocks.forEach((block, its) -> {
                List<String> last =
                        network.course(its.get(its.size() - 1).getTiming().getVariant());
                rows.add(
                        dayType,
                        blockKeys.of(block),
                        network.course(its.get(0).getTiming().getVariant()).get(0),
                        PointKey.STOP,
                        last.get(last.size() - 1),
                        PointKey.STOP,
                        vehicle(its.get(0)));
            });
        }

        private String vehicle(Trip trip) {
            return trip.getVehicleType() == null ? null : vehicleKeys.of(trip.getVehicleType());
        }
    }
}

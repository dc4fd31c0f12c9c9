package org.clockface.exchange.gtfs.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.clockface.exchange.Exporter;
import org.clockface.exchange.Findings;
import org.clockface.exchange.table.ExportCalendar;
import org.clockface.exchange.table.ExportKeys;
import org.clockface.model.Block;
import org.clockface.model.DayType;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Operator;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.DateSet;
import org.clockface.model.values.GeoPosition;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Writes a GTFS Schedule feed as a zip. */
public final class GtfsExporter implements Exporter {
    private ZipOutputStream zip;
    private Plan plan;
    private Findings findings;
    private ExportKeys<Place> stops;
    private ExportKeys<Line> routes;
    private ExportKeys<DayType> services;

    @Override
    public void write(Plan source, OutputStream out, Findings found, IProgressMonitor monitor)
            throws IOException, InputException {
        plan = source;
        findings = found;
        zip = new ZipOutputStream(out);
        SubMonitor progress = SubMonitor.convert(monitor, 1);
        findings.add(
                Findings.Kind.SKIPPED,
                "what a plan does not keep of a source feed",
                "fares, transfers, pathways, boarding rules, accessibility and feed information");
        findings.add(
                Findings.Kind.SKIPPED,
                "what GTFS does not carry",
                "switches, depots, platform capacities, vehicle types, dead runs, connections, the schematic map and the analyses' settings");
        ExportKeys<Optional<Operator>> agencies = writeAgencies();
        writeStops();
        routes = ExportKeys.texts(plan.getLines(), Line::getCode);
        table(
                "routes.txt",
                "route_id,agency_id,route_short_name,route_long_name,route_type,route_color",
                plan.getLines().stream()
                        .map(line -> row(
                                routes.of(line),
                                agencies.of(Optional.ofNullable(line.getOperator())),
                                line.getName() == null && line.getLongName() == null
                                        ? Plans.label(line)
                                        : line.getName(),
                                line.getLongName(),
                                routeType(line.getMode()),
                                line.getColour() == null
                                        ? null
                                        : line.getColour().replace("#", ""))));
        writeCalendar();
        writeTrips(writeShapes(), progress);
        zip.finish();
    }

    private static List<String> row(Object... values) {
        return Arrays.stream(values)
                .map(value -> value instanceof Double number
                        ? BigDecimal.valueOf(number).toPlainString()
                        : Objects.toString(value, ""))
                .toList();
    }

    private void table(String name, String header, Stream<List<String>> rows) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        csv.writeRecord(header.split(","));
        rows.forEachOrdered(csv::writeRecord);
        csv.flush();
    }

    /** The lines without an operator share one agency. */
    private ExportKeys<Optional<Operator>> writeAgencies() throws IOException {
        List<Optional<Operator>> used = plan.getLines().stream()
                .map(line -> Optional.ofNullable(line.getOperator()))
                .distinct()
                .toList();
        ExportKeys<Optional<Operator>> keys = ExportKeys.texts(
                used, operator -> operator.map(Operator::getCode).orElse(null));
        Optional<String> zone = plan.getOperators().stream()
                .map(Operator::getTimeZone)
                .filter(Objects::nonNull)
                .findFirst();
        if (zone.isEmpty()
                || used.stream()
                        .anyMatch(operator -> operator.map(Operator::getUrl).isEmpty())) {
            findings.add(
                    Findings.Kind.SUSPECT,
                    "placeholders in agency.txt, for lines without an operator",
                    "set agency_url and agency_timezone before you publish the feed");
        }
        table(
                "agency.txt",
                "agency_id,agency_name,agency_url,agency_timezone",
                used.stream()
                        .map(operator -> row(
                                keys.of(operator),
                                operator.map(Operator::getName).orElse(Plans.firstText(plan.getName(), "Agency")),
                                operator.map(Operator::getUrl).orElse("https://example.org"),
                                operator.map(Operator::getTimeZone)
                                        .or(() -> zone)
                                        .orElse("Etc/UTC"))));
        return keys;
    }

    private static int routeType(Mode mode) {
        return switch (mode) {
            case TRAM -> 0;
            case METRO -> 1;
            case RAIL -> 2;
            case BUS -> 3;
            case FERRY -> 4;
            case CABLE -> 6;
            default -> 1700;
        };
    }

    private void writeStops() throws IOException, InputException {
        List<Platform> platforms = plan.getStations().stream()
                .flatMap(station -> station.getPlatforms().stream())
                .map(ExportKeys::sourceStop)
                .distinct()
                .toList();
        List<Station> stations =
                platforms.stream().map(Platform::getStation).distinct().toList();
        InputException.require(
                stations.stream().anyMatch(station -> station.getPosition() != null),
                "GTFS needs the positions of the stations, and this plan has none.");
        stations.stream()
                .filter(station -> station.getPosition() == null)
                .forEach(station -> findings.add(
                        Findings.Kind.SUSPECT,
                        "stations without a position, written at 0,0",
                        Plans.firstText(station.getName())));
        stops = ExportKeys.texts(
                Stream.<Place>concat(platforms.stream(), stations.stream()).toList(), Place::getCode);
        table(
                "stops.txt",
                "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station",
                Stream.concat(
                        stations.stream().map(station -> stop(station, station, 1, null)),
                        platforms.stream()
                                .map(platform ->
                                        stop(platform, platform.getStation(), 0, stops.of(platform.getStation())))));
    }

    private List<String> stop(Place place, Station station, int type, String parent) {
        GeoPosition position = Stream.of(place.getPosition(), station.getPosition())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new GeoPosition(0, 0));
        return row(
                stops.of(place),
                Plans.firstText(place.getName(), station.getName(), stops.of(place)),
                position.latitude(),
                position.longitude(),
                type,
                parent);
    }

    private void writeCalendar() throws IOException {
        ExportCalendar calendar = new ExportCalendar(plan, findings);
        services = ExportKeys.texts(calendar.types(), type -> Plans.firstText(type.getCode(), type.getName()));
        List<List<String>> weeks = new ArrayList<>();
        List<List<String>> exceptions = new ArrayList<>();
        for (DayType type : calendar.types()) {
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
                    .forEach(date -> exceptions.add(row(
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
        table(
                "calendar.txt",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                weeks.stream());
        table("calendar_dates.txt", "service_id,date,exception_type", exceptions.stream());
    }

    /** Returns the variants that have a shape, under their own ids. */
    private Set<Variant> writeShapes() throws IOException {
        LinkIndex links = new LinkIndex(plan);
        // A measured link without bends was straight in the source's shape.
        boolean hasShapes = plan.getLinks().stream().anyMatch(link -> link.getShape() != null);
        List<Variant> shaped = Plans.variants(plan)
                .filter(variant -> hasShapes
                        && links.along(variant).stream()
                                .anyMatch(link -> link.getShape() != null || !link.isLengthInferred()))
                .toList();
        if (!shaped.isEmpty()) {
            table(
                    "shapes.txt",
                    "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence",
                    shaped.stream().flatMap(variant -> {
                        List<GeoPosition> way = Stream.concat(
                                        Stream.of(variant.getSteps()
                                                .get(0)
                                                .getPoint()
                                                .getPosition()),
                                        links.along(variant).stream()
                                                .flatMap(link -> Stream.concat(
                                                        link.getShape() == null
                                                                ? Stream.empty()
                                                                : link.getShape().bends().stream(),
                                                        Stream.of(link.getTo().getPosition()))))
                                .filter(Objects::nonNull)
                                .toList();
                        return IntStream.range(0, way.size())
                                .mapToObj(i -> row(
                                        variant.getId(),
                                        way.get(i).latitude(),
                                        way.get(i).longitude(),
                                        i + 1));
                    }));
        }
        return Set.copyOf(shaped);
    }

    private void writeTrips(Set<Variant> shaped, SubMonitor progress) throws IOException {
        List<Trip> trips = Plans.trips(plan).toList();
        ExportKeys<Trip> ids = ExportKeys.texts(trips, Trip::getCode);
        ExportKeys<Block> blocks = ExportKeys.texts(plan.getTimetables().get(0).getBlocks(), Block::getCode);
        trips.stream()
                .map(Trip::getBlock)
                .filter(block -> block != null && block.isInferred())
                .distinct()
                .forEach(block -> findings.add(
                        Findings.Kind.SKIPPED, "inferred blocks, since a block would promise through journeys", ""));
        table(
                "trips.txt",
                "route_id,service_id,trip_id,trip_short_name,trip_headsign,direction_id,block_id,shape_id",
                trips.stream().map(trip -> {
                    Variant variant = trip.getTiming().getVariant();
                    return row(
                            routes.of(variant.getLine()),
                            services.of(trip.getDayType()),
                            ids.of(trip),
                            trip.getName(),
                            trip.getHeadsign(),
                            variant.getDirection() == 0 ? null : Integer.valueOf(variant.getDirection() - 1),
                            trip.getBlock() == null || trip.getBlock().isInferred() ? null : blocks.of(trip.getBlock()),
                            shaped.contains(variant) ? variant.getId() : null);
                }));
        Map<Variant, List<String>> calls = new HashMap<>();
        progress.setWorkRemaining(trips.size());
        table(
                "stop_times.txt",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,timepoint",
                trips.stream().flatMap(trip -> {
                    progress.split(1);
                    List<String> at = calls.computeIfAbsent(
                            trip.getTiming().getVariant(), variant -> Plans.calls(variant).stream()
                                    .map(ExportKeys::sourceStop)
                                    .map(stops::of)
                                    .toList());
                    TimingData times = TimingData.of(trip.getTiming());
                    return IntStream.range(0, at.size())
                            .mapToObj(call -> row(
                                    ids.of(trip),
                                    time(trip.getStart() + times.arrivals().get(call)),
                                    time(trip.getStart() + times.departures().get(call)),
                                    at.get(call),
                                    call + 1,
                                    times.estimatedDepartures().stream().anyMatch(estimated -> estimated == call)
                                            ? 0
                                            : 1));
                }));
    }

    private static String time(int seconds) {
        int time = Math.max(0, seconds);
        return (time < 36_000 ? "0" : "")
                + time / 3600
                + (time / 60 % 60 < 10 ? ":0" : ":")
                + time / 60 % 60
                + (time % 60 < 10 ? ":0" : ":")
                + time % 60;
    }
}

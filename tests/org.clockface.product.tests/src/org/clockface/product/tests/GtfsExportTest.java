package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mobilitydata.gtfsvalidator.runner.ApplicationType;
import org.mobilitydata.gtfsvalidator.runner.ValidationRunner;
import org.mobilitydata.gtfsvalidator.runner.ValidationRunnerConfig;
import org.mobilitydata.gtfsvalidator.util.VersionResolver;
import org.onebusaway.gtfs.impl.GtfsRelationalDaoImpl;
import org.onebusaway.gtfs.impl.calendar.CalendarServiceDataFactoryImpl;
import org.onebusaway.gtfs.model.Trip;
import org.onebusaway.gtfs.serialization.GtfsReader;
import org.onebusaway.gtfs.services.calendar.CalendarService;

/** Exported feeds, as OneBusAway's library reads them and as MobilityData's validator judges them. */
class GtfsExportTest {
    private record Read(String facts, boolean hasShape) {}

    private static Product product;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        product = Product.unpack(parent);
    }

    /** Freiburg has shapes and colours, and Strasbourg has blocks. */
    @ParameterizedTest
    @ValueSource(strings = {"freiburg-vag-2020", "strasbourg-cts-2026"})
    void idsColoursShapesBlocksCalendarsAndTimesAreKept(String name) throws Exception {
        Path source = Product.realData("gtfs/" + name + ".zip");
        Path exported = export(source);
        Map<String, Read> before = trips(source);
        Map<String, Read> after = trips(exported);
        assertEquals(before.size(), after.size());
        before.forEach((id, trip) -> {
            assertEquals(trip.facts, after.get(id).facts, id);
            assertEquals(trip.hasShape, after.get(id).hasShape, id);
        });
    }

    @ParameterizedTest
    @CsvSource({"montpellier-tam-2025, 2025-11-06", "freiburg-vag-2020, 2020-01-21"})
    void aFilteredFeedWithNewTripsHasNoNewError(String name, String date) throws Exception {
        Path source = Product.realData("gtfs/" + name + ".zip");
        Path plan = folder.resolve("optimized.clockface");
        product.run("optimize", source, "--date", date, "--mode", "tram", "--time-limit", 1, "-o", plan)
                .succeeded();
        Set<String> errors = new HashSet<>(errors(export(plan, "--timetable", "Optimized")));
        errors.addAll(errors(export(plan, "--date", date, "--mode", "bus")));
        if (!errors.isEmpty()) {
            errors.removeAll(errors(source));
        }
        assertEquals(Set.of(), errors, "faults that the source does not have");
    }

    @Test
    void anOptimizedTimetableIsAValidFeed() throws Exception {
        Path plan = folder.resolve("optimized.clockface");
        product.run(
                        "optimize",
                        Feeds.frequent(folder.resolve("feed"), 600, "22:00:00"),
                        "--interval",
                        "12",
                        "--date",
                        "2025-06-04",
                        "-o",
                        plan)
                .succeeded();
        Path exported = export(plan, "--timetable", "Optimized");
        assertEquals(Set.of(), errors(exported));
        // Every 12 minutes from 07:00 to 19:00.
        assertEquals(60, trips(exported).size());
    }

    @Test
    void aVdvDataSetIsAValidFeed() throws Exception {
        assertEquals(
                Set.of(), errors(export(Product.realData("vdv452/braunschweig-2019.zip"), "--date", "2019-04-02")));
    }

    @Test
    void theValidatorFindsAFault() throws Exception {
        assertTrue(
                errors(Feeds.frequent(folder.resolve("feed"), 600, "22:00:00")).contains("missing_required_file"));
    }

    private Path export(Object... input) throws Exception {
        Path feed = folder.resolve("out.zip");
        product.run(Stream.concat(Stream.of("export", "--format", "gtfs", "-o", feed), Arrays.stream(input))
                        .toArray())
                .succeeded();
        return feed;
    }

    private static Map<String, Read> trips(Path feed) throws IOException {
        GtfsRelationalDaoImpl tables = new GtfsRelationalDaoImpl();
        GtfsReader reader = new GtfsReader();
        reader.setInputLocation(feed.toFile());
        reader.setDefaultAgencyId("feed");
        reader.setEntityStore(tables);
        reader.run();
        CalendarService calendar = CalendarServiceDataFactoryImpl.createService(tables);
        Map<String, Read> trips = new HashMap<>();
        for (Trip trip : tables.getAllTrips()) {
            trips.put(
                    trip.getId().getId(),
                    new Read(
                            Arrays.asList(
                                            trip.getRoute().getId().getId(),
                                            String.valueOf(trip.getRoute().getColor())
                                                    .toUpperCase(Locale.ROOT),
                                            trip.getRoute().getAgency().getName(),
                                            trip.getRoute().getAgency().getTimezone(),
                                            trip.getServiceId().getId(),
                                            calendar.getServiceDatesForServiceId(trip.getServiceId())
                                                    .hashCode(),
                                            trip.getBlockId(),
                                            trip.getDirectionId(),
                                            trip.getTripHeadsign(),
                                            tables.getStopTimesForTrip(trip).stream()
                                                    .map(call -> call.getStop()
                                                                    .getId()
                                                                    .getId() + " " + call.getArrivalTime() + " "
                                                            + call.getDepartureTime())
                                                    .toList())
                                    .toString(),
                            trip.getShapeId() != null));
        }
        return trips;
    }

    private Set<String> errors(Path feed) throws IOException {
        Path output = Files.createTempDirectory(folder, "report");
        ValidationRunnerConfig config = ValidationRunnerConfig.builder()
                .setGtfsSource(feed.toUri())
                .setOutputDirectory(output)
                .setSkipValidatorUpdate(true)
                .build();
        assertEquals(
                ValidationRunner.Status.SUCCESS,
                new ValidationRunner(new VersionResolver(ApplicationType.CLI)).run(config));
        return JsonParser.parseString(Files.readString(output.resolve("report.json")))
                .getAsJsonObject()
                .getAsJsonArray("notices")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(notice -> notice.get("severity").getAsString().equals("ERROR"))
                .map(notice -> notice.get("code").getAsString())
                .collect(Collectors.toSet());
    }
}

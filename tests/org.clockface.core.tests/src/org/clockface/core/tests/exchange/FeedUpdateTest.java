package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.editing.network.Deletion;
import org.clockface.editing.network.LineEdits;
import org.clockface.editing.network.TripStarts;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.exchange.Exports;
import org.clockface.exchange.ImportedPlan;
import org.clockface.exchange.Imports;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.IntSequence;
import org.clockface.tests.support.RealData;
import org.clockface.tests.support.SmallFeed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export is the feed that came in, with the planner's changes and no others. */
class FeedUpdateTest {
    @TempDir
    Path folder;

    /** Line 1 passes B on its way back. The bus from C to X runs by a frequency. */
    private static SmallFeed feed() {
        return new SmallFeed()
                .with("routes", "route_id,route_short_name,route_type,route_text_color", "r,1,900,FFFFFF", "bus,2,11,")
                .with(
                        "stops",
                        "stop_id,stop_code,stop_name,stop_lat,stop_lon,zone_id,location_type,parent_station",
                        "a,1,A,45.000,5,in,,",
                        "b,2,B,45.005,5,in,,",
                        "c,3,C,45.010,5,in,,",
                        "X,,X,45.02,5,,1,",
                        "x,4,X,45.02,5,out,,X",
                        "door,,X door,45.02,5,,2,X")
                .with(
                        "trips",
                        "route_id,service_id,trip_id,shape_id,Colour",
                        "r,s,out,,red",
                        "r,s,back,,",
                        "bus,s,loop,way,blue")
                .with(
                        "stop_times",
                        "trip_id,arrival_time,departure_time,stop_id,stop_sequence,stop_headsign,pickup_type,drop_off_type",
                        "out,08:00:00,08:00:00,a,10,To C,0,1",
                        "out,,,b,20,To C,2,2",
                        "out,08:05:00,08:05:00,c,30,,1,0",
                        "back,08:10:00,08:10:00,c,1,,,",
                        "back,08:12:00,08:12:00,b,2,,1,1",
                        "back,08:14:00,08:14:00,a,3,,,",
                        "loop,00:00:00,00:00:00,c,1,To X,,",
                        "loop,00:03:00,00:03:00,x,2,,,")
                .with("frequencies", "trip_id,start_time,end_time,headway_secs", "loop,09:00:00,09:20:00,600")
                .with(
                        "shapes",
                        "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence",
                        "way,45.01,5,1",
                        "way,45.02,5,2")
                .with("transfers", "from_stop_id,to_stop_id,from_trip_id,transfer_type", "c,c,out,1", "x,c,,0")
                .with("fare_attributes", "fare_id,price", "near,1", "far,2")
                .with("fare_rules", "fare_id,destination_id", "near,in", "far,out")
                .with(
                        "translations",
                        "table_name,field_name,language,translation,record_id",
                        "stops,stop_name,de,Ix,x",
                        "stops,stop_name,de,Ah,a")
                .with("Own_Notes", "note,route_id", "Trams,r", "Buses,bus");
    }

    private Plan plan(Path feed) throws Exception {
        PlanFiles.save(Inputs.read(feed).plan(), folder.resolve("plan.clockface"));
        return PlanFiles.load(folder.resolve("plan.clockface"));
    }

    private static Map<String, List<String>> tables(Path feed) throws IOException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (ZipFile zip = new ZipFile(feed.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !entry.getName().contains("__MACOSX")) {
                    tables.put(
                            entry.getName().replaceFirst(".*/", ""),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                    .lines()
                                    .toList());
                }
            }
        }
        return tables;
    }

    /** The rows that are lost, with a minus, and the new ones, with a plus. */
    private List<String> changes(Scope scope, Edit edit) throws Exception {
        Path source = feed().writeZip(folder, "");
        Plan plan = plan(source);
        edit.apply(plan, Plans.trips(plan).collect(Collectors.toMap(Trip::getCode, trip -> trip)));
        Exports.write(plan, scope, "gtfs", folder.resolve("out.zip"), null);
        Map<String, List<String>> before = tables(source);
        List<String> changes = new ArrayList<>();
        tables(folder.resolve("out.zip")).forEach((name, rows) -> {
            List<String> old = before.getOrDefault(name, List.of());
            old.stream().filter(row -> !rows.contains(row)).forEach(row -> changes.add("-" + row));
            rows.stream().filter(row -> !old.contains(row)).forEach(row -> changes.add("+" + row));
        });
        return changes;
    }

    /** Gets the trips by their ids in the feed. */
    @FunctionalInterface
    private interface Edit {
        void apply(Plan plan, Map<String, Trip> trips) throws InputException;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "montpellier-tam-2025",
                "sao-paulo",
                "porto-alegre-2019",
                "cologne-kvb-2012-fragment",
                "gtfs-sample-feed"
            })
    void anUneditedFeedComesBackAsItWas(String name) throws Exception {
        Exports.write(plan(RealData.feed(name)), Scope.ALL, "gtfs", folder.resolve("out.zip"), null);
        assertTrue(tables(RealData.feed(name)).equals(tables(folder.resolve("out.zip"))));
    }

    @Test
    void aShiftChangesOnlyTimesAndKeepsBlankOnes() throws Exception {
        assertEquals(List.of(), changes(Scope.ALL, (plan, trips) -> {}));
        assertEquals(
                List.of(
                        "-out,08:00:00,08:00:00,a,10,To C,0,1",
                        "-out,08:05:00,08:05:00,c,30,,1,0",
                        "+out,08:01:00,08:01:00,a,10,To C,0,1",
                        "+out,08:06:00,08:06:00,c,30,,1,0"),
                changes(
                        Scope.ALL.withTimetable("Operated"),
                        (plan, trips) -> TripStarts.shift(List.of(trips.get("out")), 60)));
    }

    @Test
    void aPassedStopStaysBetweenItsNeighbours() throws Exception {
        assertEquals(
                List.of(
                        "-back,08:12:00,08:12:00,b,2,,1,1",
                        "-back,08:14:00,08:14:00,a,3,,,",
                        "+back,08:11:00,08:11:00,b,2,,1,1",
                        "+back,08:11:00,08:11:00,a,3,,,"),
                changes(
                        Scope.ALL,
                        (plan, trips) -> trips.get("back").getTiming().setRunSeconds(IntSequence.of(60))));
    }

    @Test
    void aFrequencyWithAMovedTripIsWrittenOut() throws Exception {
        assertEquals(
                List.of(
                        "-loop,09:00:00,09:20:00,600",
                        "-loop,00:00:00,00:00:00,c,1,To X,,",
                        "-loop,00:03:00,00:03:00,x,2,,,",
                        "+loop@09:00,09:00:00,09:00:00,c,1,To X,,",
                        "+loop@09:00,09:03:00,09:03:00,x,2,,,",
                        "+loop@09:10,09:11:00,09:11:00,c,1,To X,,",
                        "+loop@09:10,09:14:00,09:14:00,x,2,,,",
                        "-bus,s,loop,way,blue",
                        "+bus,s,loop@09:00,way,blue",
                        "+bus,s,loop@09:10,way,blue"),
                changes(Scope.ALL, (plan, trips) -> TripStarts.shift(List.of(trips.get("loop@09:10")), 60)));
    }

    @Test
    void nothingRefersToWhatAFilterHasTaken() throws Exception {
        assertEquals(
                List.of(
                        "-Buses,bus",
                        "-far,2",
                        "-far,out",
                        "-loop,09:00:00,09:20:00,600",
                        "-bus,2,11,",
                        "-way,45.01,5,1",
                        "-way,45.02,5,2",
                        "-loop,00:00:00,00:00:00,c,1,To X,,",
                        "-loop,00:03:00,00:03:00,x,2,,,",
                        "-X,,X,45.02,5,,1,",
                        "-x,4,X,45.02,5,out,,X",
                        "-door,,X door,45.02,5,,2,X",
                        "-x,c,,0",
                        "-stops,stop_name,de,Ix,x",
                        "-bus,s,loop,way,blue"),
                changes(Scope.ALL.withModes(Mode.TRAM), (plan, trips) -> {}));
    }

    @Test
    void renamingAndDeletingChangeTheirOwnRows() throws Exception {
        assertEquals(
                List.of(
                        "-r,1,900,FFFFFF",
                        "+r,One,900,FFFFFF",
                        "-out,08:00:00,08:00:00,a,10,To C,0,1",
                        "-out,,,b,20,To C,2,2",
                        "-out,08:05:00,08:05:00,c,30,,1,0",
                        "-a,1,A,45.000,5,in,,",
                        "+a,1,Alpha,45.000,5,in,,",
                        "-c,c,out,1",
                        "-r,s,out,,red"),
                changes(Scope.ALL, (plan, trips) -> {
                    plan.getLines().get(0).setName("One");
                    plan.getStations().get(0).setName("Alpha");
                    new Deletion(plan, List.of(trips.get("out"))).apply();
                }));
    }

    /** Whatever is edited, the export reads back as the plan's trips, with nothing to skip or repair. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void afterRandomEditsTheFeedIsThePlan(int seed) throws Exception {
        Random random = new Random(seed);
        Plan plan = plan(feed().writeZip(folder, ""));
        for (int step = 0; step < 5; step++) {
            PlanBuilder builder = new PlanBuilder(plan);
            List<Trip> trips = Plans.trips(plan).toList();
            Trip trip = trips.get(random.nextInt(trips.size()));
            Variant variant = trip.getTiming().getVariant();
            switch (random.nextInt(5)) {
                case 0 -> TripStarts.shift(List.of(trip), 30 * (1 + random.nextInt(9)));
                case 1 -> new TripEdits(builder).copy(List.of(trip), 1801 + step);
                case 2 ->
                    new LineEdits(builder)
                            .keep(
                                    variant,
                                    Plans.calls(variant).size() - 2,
                                    Plans.calls(variant).size() - 1);
                case 3 -> new Deletion(plan, trips.size() > 1 ? List.of(trip) : List.of()).apply();
                default -> {
                    Station added = builder.station("New " + step, new GeoPosition(45, 5.01 + step / 100.0));
                    Line line = new LineEdits(builder)
                            .draw(List.of(plan.getStations().get(0), added));
                    new TripEdits(builder)
                            .series(
                                    plan.getTimetables().get(0),
                                    new TripEdits(builder)
                                            .usualTiming(line.getVariants().get(0)),
                                    trip.getDayType(),
                                    3600,
                                    4200,
                                    600);
                }
            }
        }
        List<String> expected = runs(plan);
        Exports.write(plan, Scope.ALL, "gtfs", folder.resolve("out.zip"), null);
        ImportedPlan again = Inputs.read(folder.resolve("out.zip"));
        assertEquals(expected, runs(again.plan()));
        assertEquals(
                List.of(),
                again.findings().warnings().stream()
                        .filter(warning -> !warning.contains("blank times"))
                        .toList());
    }

    private static List<String> runs(Plan plan) throws InputException {
        return OperatingDay.of(plan, Scope.ALL).trips().stream()
                .map(trip -> trip.describe() + " " + trip.end()
                        + trip.variant().calls().stream()
                                .map(call -> call.station().name())
                                .toList())
                .sorted()
                .toList();
    }

    @Test
    void aFeedThatIsNotUnicodeIsWrittenAsUnicode() throws Exception {
        Path feed = Inputs.example("faults/windows-1250.zip");
        assertTrue(Inputs.read(feed).findings().warnings().toString().contains("--encoding"));
        ImportedPlan named = Imports.read(feed, Optional.empty(), "windows-1250", null);
        assertEquals(List.of(), named.findings().warnings());
        Exports.write(named.plan(), Scope.ALL, "gtfs", folder.resolve("out.zip"), null);
        assertTrue(tables(folder.resolve("out.zip")).get("stops.txt").get(1).contains("Łódź Żabieniec"));
    }
}

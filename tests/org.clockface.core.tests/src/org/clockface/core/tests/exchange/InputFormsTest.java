package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.exchange.Exports;
import org.clockface.exchange.ImportedPlan;
import org.clockface.exchange.table.LineReader;
import org.clockface.exchange.table.TextSource;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.framework.Service;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.values.ClockTime;
import org.clockface.regularity.sheets.FrameworkSheet;
import org.clockface.tests.support.SmallFeed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which tables, sheets and feeds really come. */
class InputFormsTest {
    private static final String SHEET = "Train,1\nA,5:03\nBräu,5:10\n";

    @TempDir
    Path folder;

    static Stream<String> sheets() {
        return Stream.of(
                SHEET,
                SHEET.replace("\n", "\r"),
                SHEET.replace("\n", "\r\n"),
                SHEET.replace(',', ';'),
                SHEET.replace(',', '\t'),
                SHEET.strip(),
                "Timetable, winter\n\n" + SHEET,
                ",,,\n,TRAIN,,1\n,,,\n,A,,5:03\n,Bräu,,5:10\n",
                SHEET.replace(",", "\u00A0, "),
                SHEET.replace("Train", "Zugnummer"),
                SHEET.replace("Train", "Gare"),
                "Train,1\nA,5:03\nX,-\nY,|\n\"Bräu\",\"5:10\"\n");
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void aSheetIsTheSameInEveryEncoding(String text) throws Exception {
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes("windows-1252"))) {
            assertEquals(List.of("1 A 05:03 Bräu 05:10"), trips(Files.write(folder.resolve("sheet.csv"), bytes)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Station\tMinute\tCategory\tInterval\nA\t3\tS\t30\nB\t9",
                "Takt;Gattung;Minute;Bahnhof\n30;S;3;A\n;;9;B",
                "Horaire 2026\nGARE,minute,Catégorie,Cadence\nA,03,S,30\nB,09,,"
            })
    void aPastedFrameworkHasItsHeadersInAnyLanguageAndOrder(String text) throws Exception {
        assertEquals(
                List.of(new Service(
                        "S", "", 30, null, List.of(new Service.Stop("A", null, 3), new Service.Stop("B", 9, null)))),
                FrameworkSheet.read(TextSource.of("Clipboard", text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void theFirstAccentMayComeLate(String charset) throws Exception {
        String text = "x".repeat(200_000) + "é€";
        try (BufferedReader reader = TextSource.of(
                        Files.writeString(folder.resolve("late"), text, Charset.forName(charset)))
                .reader()) {
            assertEquals(text, reader.readLine());
        }
    }

    @Test
    void aLineEndMayFallBetweenTwoReads() throws Exception {
        Random random = new Random(1);
        String text = random.ints(200_000, 0, 6)
                .mapToObj(List.of("\r", "\n", "\r\n", "a", "b", "c")::get)
                .collect(Collectors.joining());
        try (LineReader reader = new LineReader(new StringReader(text))) {
            for (String line : text.lines().toList()) {
                assertEquals(line, reader.readLine());
            }
            assertNull(reader.readLine());
        }
    }

    @Test
    void aFeedMayHaveStrangersInItsArchive() throws Exception {
        SmallFeed feed = new SmallFeed()
                .with("__MACOSX/stops", "\0\5\26\7")
                .with("../../fares", "price", "1")
                .with("notes", "\"")
                .with(
                        "stops",
                        "Our stops",
                        "zone,STOP_LON,stop_lat,stop_name,stop_id",
                        "1,5,45.000,Café \"Mozart,a",
                        "1,5,45.005,B,b",
                        "1,5,45.010,\"C, 12\" quay\",c");
        assertEquals(
                List.of("out Café \"Mozart 08:00 C, 12\" quay 08:05", "back C, 12\" quay 08:10 Café \"Mozart 08:14"),
                trips(feed.writeZip(folder, "")));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void calendarDatesAloneAreACalendar() throws Exception {
        Path feed = new SmallFeed()
                .without("calendar")
                .with("calendar_dates", "service_id,date,exception_type", "s,20250607,1")
                .writeZip(folder, "");
        assertEquals(2, Inputs.day(feed, "2025-06-07").trips().size());
        assertThrows(InputException.class, () -> Inputs.day(feed, "2025-06-06"));
    }

    @ParameterizedTest
    @CsvSource({"900, TRAM, 0", "109, RAIL, 0", "715, BUS, 0", "11, BUS, 0", "4711, OTHER, 1", "tram, OTHER, 1"})
    void aRouteTypeIsExtendedOrNamedAsUnknown(String type, Mode mode, int warnings) throws Exception {
        ImportedPlan read = Inputs.read(new SmallFeed()
                .with("routes", "route_id,route_type", "r," + type)
                .writeZip(folder, ""));
        assertEquals(
                List.of(mode, warnings),
                List.of(
                        read.plan().getLines().get(0).getMode(),
                        read.findings().warnings().size()));
    }

    @Test
    void aRingMayRunForDays() throws Exception {
        assertEquals(
                List.of("out A 99:00 A 123:05"),
                trips(new SmallFeed()
                        .withTimes(
                                "out,99:00:00,99:00:00,a,1",
                                "out,100:00:00,100:00:00,b,2",
                                "out,123:05:00,123:05:00,a,3")
                        .writeZip(folder, "")));
    }

    @Test
    void idsAreTextAndOnlyStopsArePlatforms() throws Exception {
        Path feed = new SmallFeed()
                .with(
                        "stops",
                        "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station",
                        "NA,Hall,45,5,1,",
                        "007,Hall,45,5,0,NA",
                        "door,Door,45,5,2,NA",
                        "node,,,,3,NA",
                        "7,Mill,45.01,5,,",
                        "near,Mill,45.011,5,,",
                        "far,Mill,45.1,5,,")
                .withTimes("out,8:00:00,8:00:00,007,1", "out,8:05:00,8:05:00,7,2")
                .writeZip(folder, "");
        assertEquals(
                List.of("Hall NA [007]", "Mill null [7, near]", "Mill null [far]"),
                Inputs.read(feed).plan().getStations().stream()
                        .map(station -> station.getName() + " " + station.getCode() + " "
                                + station.getPlatforms().stream()
                                        .map(Platform::getCode)
                                        .toList())
                        .toList());
    }

    @Test
    void aDuplicateTripIsFlaggedAndAStopAtZeroHasNoPosition() throws Exception {
        ImportedPlan read = Inputs.read(new SmallFeed()
                .map(text -> text.replace("45.005,5", "0,0"))
                .plus("trips", "r,s,twin")
                .plus(
                        "stop_times",
                        "twin,08:10:00,08:10:00,c,1",
                        "twin,08:12:00,08:12:00,b,2",
                        "twin,08:14:00,08:14:00,a,3")
                .writeZip(folder, ""));
        assertNull(read.plan().getStations().get(1).getPosition());
        assertEquals(
                List.of(
                        "Suspect: stops with no usable position, or at 0,0 (1): B (stops.txt, row 3)",
                        "Suspect: duplicate trips, kept (1): twin equals back"),
                read.findings().warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtfs", "vdv452", "netzgrafik", "csv", "xlsx"})
    void aNameStaysTextThroughEveryFormat(String format) throws Exception {
        Plan plan = Inputs.read(new SmallFeed()
                        .with("frequencies", "trip_id,start_time,end_time,headway_secs", "out,08:00:00,09:00:00,600")
                        .writeZip(folder, ""))
                .plan();
        List<String> names = List.of("=1+1", "<b> & \"x\"; y,", "007");
        IntStream.range(0, 3).forEach(i -> plan.getStations().get(i).setName(names.get(i)));
        Path file = folder.resolve("out." + format);
        Exports.write(plan, Scope.ALL, format, file, null);
        assertEquals(
                Set.copyOf(names),
                Inputs.read(file).plan().getStations().stream()
                        .map(Station::getName)
                        .collect(Collectors.toSet()));
        assertFalse(
                format.equals("csv") && Files.readString(file).matches("(?s).*[\n,]\"?=1.*"),
                "a spreadsheet would calculate it");
    }

    @Test
    void aWorkbookResolvesNoEntity() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "Hidden");
        Path book = folder.resolve("day.xlsx");
        Exports.write(
                Inputs.read(Files.writeString(folder.resolve("day.csv"), SHEET)).plan(), Scope.ALL, "xlsx", book, null);
        Path changed = folder.resolve("changed.xlsx");
        try (ZipFile in = new ZipFile(book.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((xml.contains(">A<")
                                ? xml.replaceFirst(
                                                "\\?>",
                                                "?><!DOCTYPE sst [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>")
                                        .replace(">A<", ">&e;<")
                                : xml)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        assertFalse(assertThrows(InputException.class, () -> Inputs.read(changed))
                .getMessage()
                .contains("Hidden"));
    }

    private static List<String> trips(Path input) throws InputException {
        return Inputs.day(input, "2025-06-04").trips().stream()
                .map(trip -> String.join(
                        " ",
                        trip.name(),
                        trip.variant().station(0).name(),
                        ClockTime.format(trip.start()),
                        trip.variant().station(trip.variant().lastCall()).name(),
                        ClockTime.format(trip.end())))
                .toList();
    }
}

package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.examples.Example;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Switch;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PlanSummary;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.IntSequence;
import org.clockface.tests.support.RealData;
import org.clockface.tests.support.SmallFeed;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading feeds. The small feed has 2 trips, 6 calls, and 300 + 240 trip seconds. */
class GtfsImportTest {
    @TempDir
    Path folder;

    /** The figures come from separate readers. */
    @ParameterizedTest
    @CsvSource({
        "montpellier-tam-2025, 2025-11-06, 4165, 89477, 8573220",
        "strasbourg-cts-2026, 2026-01-27, 6109, 134799, 12466260",
        "freiburg-vag-2020, 2020-01-21, 3333, 51777, 4374780",
        "sncf-ter-2019, 2019-10-17, 9278, 81019, 37144380",
        "swiss-zug-2021, 2021-03-17, 3569, 54534, 5955120",
        // Without the 3,318 rows of that day at which nobody may board or alight.
        "nyc-subway-2018, 2018-06-27, 6831, 187643, 22907580",
        "porto-alegre-2019, 2019-01-23, 194, 10631,"
    })
    void realFeedsGiveTheKnownFigures(String feed, LocalDate date, int trips, long calls, Long seconds)
            throws Exception {
        PlanSummary size = PlanSummary.of(Inputs.read(RealData.feed(feed)).plan(), Scope.ALL.on(date));
        assertEquals(
                List.of(trips, calls, Objects.requireNonNullElse(seconds, size.tripSeconds())),
                List.of(size.trips(), size.calls(), size.tripSeconds()));
    }

    @Test
    void aBrokenRealFeedLoadsWithWarnings() throws Exception {
        assertFalse(Inputs.read(RealData.feed("cologne-kvb-2012-fragment"))
                .findings()
                .warnings()
                .isEmpty());
    }

    @Test
    void everyUsualFormGivesTheSamePlan() throws Exception {
        Supplier<SmallFeed> feed = () -> new SmallFeed().map(text -> text.replace(",B,", ",Bräu,"));
        Plan clean = unnamed(feed.get().writeZip(folder, ""));
        assertEquals(new PlanSummary(3, 6, 1, 2, 6, 540), PlanSummary.of(clean, Scope.ALL));
        for (Path form : List.of(
                feed.get().writeZip(folder, "nested/"),
                feed.get().writeFolder(folder, StandardCharsets.UTF_16),
                feed.get().writeFolder(folder, Charset.forName("windows-1252")),
                feed.get()
                        .map(text -> "\uFEFF" + text.replace("\n", "\r\n\r\n"))
                        .writeZip(folder, ""),
                feed.get()
                        .map(text -> text.replace("\n", "\r").replace(",", " ; "))
                        .writeZip(folder, ""),
                feed.get()
                        .map(text -> text.replace(",08:", ",8:").replace("stop_id", "STOP_ID"))
                        .writeZip(folder, ""))) {
            assertTrue(EcoreUtil.equals(clean, unnamed(form)), form.toString());
        }
    }

    @Test
    void unsortedRowsAndHoursPastMidnightAreRead() throws Exception {
        TripData trip =
                onlyTrip("out,25:10:00,25:10:00,c,70", "out,23:58:00,23:59:00,a,0", "out,24:03:00,24:04:00,b,5");
        assertEquals(
                List.of(86_340, 86_580, 86_640, 90_600),
                List.of(trip.start(), trip.arrival(1), trip.departure(1), trip.end()));
    }

    @Test
    void aBlankTimeIsInterpolatedAndMarked() throws Exception {
        TripData trip = onlyTrip("out,08:00:00,08:00:00,a,1", "out,,,b,2", "out,08:04:00,08:04:00,c,3");
        assertEquals(8 * 3600 + 120, trip.departure(1));
        assertEquals(IntSequence.of(1), trip.timing().estimatedDepartures());
    }

    @Test
    void aStopListedTwiceRunningIsOneDwell() throws Exception {
        TripData trip = onlyTrip(
                "out,08:00:00,08:00:00,a,1",
                "out,08:02:00,08:02:00,b,2",
                "out,08:03:00,08:03:00,b,3",
                "out,08:04:00,08:04:00,c,4");
        assertEquals(
                List.of(2, 60), List.of(trip.variant().lastCall(), trip.timing().dwellSeconds(1)));
    }

    @Test
    void frequenciesRepeatTheirTemplateUpToButNotAtTheEnd() throws Exception {
        OperatingDay day = day(new SmallFeed()
                .with(
                        "frequencies",
                        "trip_id,start_time,end_time,headway_secs",
                        "out,06:00:00,06:30:00,900",
                        "out,06:30:00,06:41:00,600"));
        assertEquals(
                List.of("06:00", "06:15", "06:30", "06:40", "08:10"),
                day.trips().stream().map(trip -> ClockTime.format(trip.start())).toList());
        assertEquals(6 * 3600 + 300, day.trips().get(0).end());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bad,09:05:00,09:05:00,nowhere,2", "bad,,,c,2", "bad,09:05:00,09:05:00,c,1", "bad,soon,soon,c,2"
            })
    void aFaultyTripIsSkippedAndNamed(String secondCall) throws Exception {
        ImportedPlan imported = Inputs.read(new SmallFeed()
                .plus("trips", "r,s,bad")
                .plus("stop_times", "bad,09:00:00,09:00:00,a,1", secondCall)
                .writeZip(folder, ""));
        assertEquals(2, PlanSummary.of(imported.plan(), Scope.ALL).trips());
        assertTrue(
                imported.findings().warnings().stream()
                        .anyMatch(warning -> warning.startsWith("Skipped") && warning.contains("bad")),
                imported.findings().warnings().toString());
    }

    @Test
    void exceptionsAddAndRemoveDates() throws Exception {
        Path feed = new SmallFeed()
                .with("calendar_dates", "service_id,date,exception_type", "s,20250607,1", "s,20250609,2")
                .writeZip(folder, "");
        assertEquals(2, Inputs.day(feed, "2025-06-07").trips().size());
        assertTrue(assertThrows(InputException.class, () -> Inputs.day(feed, "2025-06-09"))
                .getMessage()
                .contains("between 2025-01-01 and 2025-12-31"));
    }

    @Test
    void aMissingTableIsNamed() throws Exception {
        Path feed = new SmallFeed().without("stops").writeZip(folder, "");
        assertTrue(assertThrows(InputException.class, () -> Inputs.read(feed))
                .getMessage()
                .contains("stops.txt"));
    }

    @Test
    void platformsLengthsAndBlocksAreInferred() throws Exception {
        List<TripData> trips = day(new SmallFeed()).trips();
        assertTrue(Collections.disjoint(
                trips.get(0).variant().calls(), trips.get(1).variant().calls()));
        assertEquals(5 * 111.195, trips.get(0).variant().links().get(0).length(), 0.01);
        assertFalse(trips.get(0).block().isEmpty());
        assertEquals(trips.get(0).block(), trips.get(1).block());
    }

    @Test
    void aBranchGetsTwoSwitchesAndACrossingAndKeepsItsLength() throws Exception {
        // Line 2 turns off to the left at B, across the track on which line 1 comes back.
        Plan plan = Inputs.read(new SmallFeed()
                        .plus("routes", "q,2,0,")
                        .plus("stops", "d,D,45.009,4.995")
                        .plus("trips", "q,s,left", "q,s,home")
                        .plus(
                                "stop_times",
                                "left,09:00:00,09:00:00,a,1",
                                "left,09:02:00,09:02:00,b,2",
                                "left,09:04:00,09:04:00,d,3",
                                "home,09:10:00,09:10:00,d,1",
                                "home,09:12:00,09:12:00,b,2",
                                "home,09:14:00,09:14:00,a,3")
                        .writeZip(folder, ""))
                .plan();
        assertEquals(
                List.of(false, false, true),
                plan.getSwitches().stream()
                        .filter(Switch::isInferred)
                        .map(Switch::isCrossing)
                        .toList());
        Map<String, VariantData> routes = OperatingDay.of(plan, Scope.ALL).trips().stream()
                .collect(Collectors.toMap(TripData::code, TripData::variant));
        assertEquals(
                Set.of("left", "back"),
                routes.keySet().stream()
                        .filter(trip -> routes.get(trip).links().stream()
                                .anyMatch(link -> link.to().name().startsWith("Crossing")))
                        .collect(Collectors.toSet()));
        assertEquals(
                10 * 111.195,
                routes.get("back").links().stream()
                        .mapToDouble(LinkData::length)
                        .sum(),
                0.05);
    }

    @Test
    void theTwoDirectionsOfARingShareNoPlatformAtItsStart() {
        Line ring = Example.TRAM_CITY.plan().getLines().get(4);
        assertTrue(Collections.disjoint(
                Plans.calls(ring.getVariants().get(0)),
                Plans.calls(ring.getVariants().get(1))));
    }

    private static Plan unnamed(Path feed) throws InputException {
        Plan plan = Inputs.read(feed).plan();
        plan.setName(null);
        plan.getSource().clear();
        return plan;
    }

    private OperatingDay day(SmallFeed feed) throws Exception {
        return Inputs.day(feed.writeZip(folder, ""), "2025-06-04");
    }

    private TripData onlyTrip(String... times) throws Exception {
        return day(new SmallFeed()
                        .with("trips", "route_id,service_id,trip_id", "r,s,out")
                        .withTimes(times))
                .trips()
                .get(0);
    }

    @Test
    void tripsThatOnlySetDownStillCarryPassengers() throws Exception {
        assertEquals(
                3852,
                Inputs.day(RealData.feed("krakow-2025"), "2025-04-23").trips().size());
    }
}

package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.PlanSummary;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.ClockTime;
import org.clockface.tests.support.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NeTEx of the European, French and Nordic profiles. */
class NetexTest {
    @TempDir
    Path folder;

    private Path changed(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("changed.xml"), Inputs.text("netex.xml").replace(from, to));
    }

    @ParameterizedTest
    @CsvSource({
        "stuttgart-stadtbahn-epip, 1506, 39137, metro",
        "french-ferry, 2977, 5954, ferry",
        "nordic-vy, 13, 217, rail"
    })
    void realDataSetsGiveTheKnownFigures(String name, int trips, long calls, String mode) throws Exception {
        Plan plan = Inputs.read(RealData.file("netex/" + name + ".zip")).plan();
        PlanSummary size = PlanSummary.of(plan, Scope.ALL);
        assertEquals(
                List.of(trips, calls, mode),
                List.of(
                        size.trips(),
                        size.calls(),
                        plan.getLines().get(0).getMode().getLiteral()));
    }

    @Test
    void daysTimesAndPlacesAreReadInEachForm() throws Exception {
        ImportedPlan read = Inputs.read(Inputs.example("netex.xml"));
        assertEquals(List.of(), read.findings().warnings());
        assertEquals(
                List.of(
                        "night 23:58 24:02 [5, 7, 8, 9] To the zoo",
                        "often@08:00 08:00 08:05 [6, 10] To the zoo",
                        "often@08:20 08:20 08:25 [6, 10] To the zoo",
                        "dated 10:00 10:02 [11] null"),
                Plans.trips(read.plan())
                        .map(trip -> trip.getCode() + " " + ClockTime.format(trip.getStart()) + " "
                                + ClockTime.format(trip.getStart()
                                        + TimingData.of(trip.getTiming())
                                                .arrivals()
                                                .last()) + " "
                                + IntStream.range(1, 32)
                                        .filter(day -> ServiceDay.of(LocalDate.of(2026, 1, day))
                                                .isIn(trip.getDayType()))
                                        .boxed()
                                        .toList()
                                + " " + trip.getHeadsign())
                        .toList());
        VariantData route =
                Inputs.day(Inputs.example("netex.xml"), "2026-01-05").variants().get(0);
        assertEquals(
                List.of("Mühle", "Park", "Zoo"),
                route.calls().stream().map(call -> call.station().name()).toList());
        // The first link is stated, and the second is five thousandths of a degree.
        assertEquals(700 + 556, route.metresBetween(0, 2), 1);
    }

    @Test
    void aFolderInAnotherEncodingIsTheSame() throws Exception {
        Files.writeString(
                folder.resolve("LINE.XML"),
                Inputs.text("netex.xml").replace("UTF-8", "ISO-8859-1"),
                StandardCharsets.ISO_8859_1);
        ImportedPlan read = Inputs.read(folder);
        assertEquals(
                List.of("Mühle", List.of()),
                List.of(
                        read.plan().getStations().get(0).getName(),
                        read.findings().warnings()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "23:58:00 | 23.58 | \"23.58\" is not a time",
                "ref=\"bits\"/></dayTypes> | ref=\"none\"/></dayTypes> | unknown day type none",
                "10:02:00 | 09:02:00 | run backwards"
            })
    void aFaultyJourneyIsSkippedAndNamed(String sound, String faulty, String cause) throws Exception {
        String warnings =
                Inputs.read(changed(sound, faulty)).findings().warnings().toString();
        assertTrue(warnings.contains(cause), warnings);
    }

    @Test
    void aDtdAndBrokenXmlAreRefused() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "Hidden");
        Path file = changed(
                "<PublicationDelivery ",
                "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><PublicationDelivery ");
        assertTrue(assertThrows(InputException.class, () -> Inputs.read(file))
                .getMessage()
                .contains("has a DTD"));
        assertTrue(assertThrows(InputException.class, () -> Inputs.read(changed("</Line>", "")))
                .getMessage()
                .contains("is not valid XML, at line"));
        assertTrue(assertThrows(
                        InputException.class, () -> Inputs.read(changed("<members>", "<members>" + "<a>".repeat(200))))
                .getMessage()
                .contains("100"));
    }
}

package org.clockface.engines.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.snapshot.PlanSummary;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TripData;
import org.clockface.tests.support.RealData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading VDV 452. The small data set has one tram trip from 08:00, over three stops and a point between them. */
class VdvImportTest {
    private static final String SMALL =
            """
        mod; DD.MM.YYYY; HH:MM:SS; free
        tbl; MENGE_BEREICH
        atr; BEREICH_NR; BEREICH_TEXT
        rec; 0; "Straßenbahn"
        end; 1
        tbl; REC_ORT
        atr; ONR_TYP_NR; ORT_NR; ORT_NAME; ORT_REF_ORT; ORT_POS_LAENGE; ORT_POS_BREITE
        rec; 1; 1; "A; \"\"Nord\"\"  "; 10; 121317494; 0503000000
        rec; 5; 1; "Bend"; NULL; ;
        rec; 1; 2; "B"; 20; 121400000; 503000000
        rec; 1; 3; "C"; 30; 121500000; 503000000
        end; 4
        tbl; REC_LID
        atr; LI_NR; STR_LI_VAR; BEREICH_NR
        rec; 7; "01 "; 0
        end; 1
        tbl; LID_VERLAUF
        atr; LI_LFD_NR; LI_NR; STR_LI_VAR; ONR_TYP_NR; ORT_NR
        rec; 4; 7; "01"; 1; 3
        rec; 1; 7; "01"; 1; 1
        rec; 2; 7; "01"; 5; 1
        rec; 3; 7; "01"; 1; 2
        end; 4
        tbl; SEL_FZT_FELD
        atr; BEREICH_NR; FGR_NR; ONR_TYP_NR; ORT_NR; SEL_ZIEL_TYP; SEL_ZIEL; SEL_FZT
        rec; 0; 1; 1; 1; 5; 1; 40
        rec; 0; 1; 5; 1; 1; 2; 50
        rec; 0; 1; 1; 2; 1; 3; 120
        end; 3
        tbl; ORT_HZTF
        atr; FGR_NR; ONR_TYP_NR; ORT_NR; HP_HZT
        rec; 1; 1; 1; 99
        rec; 1; 1; 2; 30
        end; 2
        tbl; FIRMENKALENDER
        atr; BETRIEBSTAG; TAGESART_NR
        rec; 20260105; 1
        end; 1
        tbl; REC_FRT
        atr; FRT_FID; FRT_START; LI_NR; TAGESART_NR; FGR_NR; STR_LI_VAR
        rec; 9999999999; 28800; 7; 1; 1; "01"
        end; 1
        eof; 8
        """;

    @TempDir
    Path folder;

    /** The figures come from separate readers. */
    @ParameterizedTest
    @CsvSource({"sasa-2015, 2015-04-15, 2639, 63029, 3973320", "braunschweig-2019, 2019-03-13, 2248, 52244, 3980820"})
    void realExportsGiveTheKnownFigures(String name, LocalDate date, int trips, long calls, long seconds)
            throws Exception {
        PlanSummary size = PlanSummary.of(
                Inputs.read(RealData.file("vdv452/" + name + ".zip")).plan(), Scope.ALL.on(date));
        assertEquals(List.of(trips, calls, seconds), List.of(size.trips(), size.calls(), size.tripSeconds()));
    }

    @Test
    void aNetworkWithoutTripsLoadsWithAWarning() throws Exception {
        ImportedPlan read = Inputs.read(RealData.file("vdv452/vogtland-2024-no-trips.zip"));
        assertEquals(
                2042,
                read.plan().getStations().stream()
                        .flatMap(station -> station.getPlatforms().stream())
                        .filter(platform -> !platform.isInferred())
                        .count());
        assertTrue(read.findings().warnings().toString().contains("without a single usable trip"));
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, false", "UTF-8, true", "UTF-16, true"})
    void timesFollowFromTheTimingGroup(String charset, boolean hasCrLf) throws Exception {
        TripData trip = Inputs.day(write(hasCrLf ? SMALL.replace("\n", "\r\n\r\n") : SMALL, charset), "2026-01-05")
                .trips()
                .get(0);
        assertEquals(
                List.of(28_800, 28_890, 28_920, 29_040),
                List.of(trip.start(), trip.arrival(1), trip.departure(1), trip.end()));
        assertEquals(
                List.of("9999999999", Mode.TRAM, "A; \"Nord\""),
                List.of(
                        trip.code(),
                        trip.variant().line().mode(),
                        trip.variant().station(0).name()));
        assertEquals(
                12 + 13 / 60.0 + 17.494 / 3600,
                trip.variant().station(0).position().longitude(),
                1e-7);
    }

    @Test
    void aMissingTableAndAFileCutShortAreNamed() {
        assertTrue(assertThrows(
                        InputException.class, () -> Inputs.read(write(SMALL.replace("SEL_FZT_FELD", "OTHER"), "UTF-8")))
                .getMessage()
                .contains("lacks the tables SEL_FZT_FELD"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Inputs.read(write(SMALL.substring(0, SMALL.lastIndexOf("end;")), "UTF-8")))
                .getMessage()
                .contains("cut short"));
    }

    @Test
    void seededDamageGivesASoundPlanOrARefusal() throws Exception {
        Random random = new Random(9);
        int refused = 0;
        int rounds = Integer.getInteger("clockface.fuzz.rounds", 600);
        for (int round = 0; round < rounds; round++) {
            StringBuilder text = new StringBuilder(SMALL);
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", ";", "\"", "\n", "-", "0", "5", "99999999999", "\0", "NULL")
                            .get(random.nextInt(10)));
            Plan plan;
            try {
                plan = Inputs.read(write(text.toString(), "UTF-8")).plan();
            } catch (InputException e) {
                refused++;
                continue;
            }
            PlanFiles.save(plan, folder.resolve("plan.clockface"));
            assertTrue(EcoreUtil.equals(plan, PlanFiles.load(folder.resolve("plan.clockface"))), text.toString());
        }
        assertTrue(refused > 0 && refused < rounds);
    }

    private Path write(String text, String charset) throws IOException {
        return Files.writeString(folder.resolve("all.x10"), text, Charset.forName(charset));
    }
}

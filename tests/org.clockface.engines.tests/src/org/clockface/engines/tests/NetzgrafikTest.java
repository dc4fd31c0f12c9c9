package org.clockface.engines.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.examples.Example;
import org.clockface.exchange.Exports;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.tests.support.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and writing the JSON of the Netzgrafik-Editor. */
class NetzgrafikTest {
    private static final String SMALL =
            """
        {'nodes': [{'id':0,'betriebspunktName':'A','positionX':0}, {'id':1,'betriebspunktName':'B','positionX':300}, {'id':2,'betriebspunktName':'C','positionX':600}],
         'trainruns': [{'id':0,'name':'5','categoryId':0,'frequencyId':0,'trainrunTimeCategoryId':0}],
         'trainrunSections': [
          {'id':0,'sourceNodeId':0,'targetNodeId':1,'sourceDeparture':{'time':10},'targetArrival':{'time':30},'targetDeparture':{'time':30},'sourceArrival':{'time':50},'travelTime':{'time':20}},
          {'id':1,'sourceNodeId':1,'targetNodeId':2,'sourceDeparture':{'time':30},'targetArrival':{'time':35},'targetDeparture':{'time':25},'sourceArrival':{'time':30},'travelTime':{'time':65}}],
         'metadata': {'trainrunCategories':[{'id':0,'shortName':'IC'}], 'trainrunFrequencies':[{'id':0,'frequency':120,'offset':60}],
          'trainrunTimeCategories':[{'id':0,'weekday':[1],'dayTimeInterval':[{'from':360,'to':600}]}]}}
        """
                    .replace('\'', '"');

    @TempDir
    Path folder;

    /** Out at odd hours :10 for 85 minutes, arriving at even hours :35. Its mirror image leaves at odd hours :25. */
    @Test
    void aTwoHourlyTrainKeepsItsHoursAndPassesWithoutADwell() throws Exception {
        Plan plan = Inputs.read(Files.writeString(folder.resolve("net.json"), SMALL))
                .plan();
        assertEquals(
                List.of(
                        "IC 5 [A 25800, C 30900]",
                        "IC 5 [A 33000, C 38100]",
                        "IC 5 [C 26700, A 31800]",
                        "IC 5 [C 33900, A 39000]"),
                trips(plan));
    }

    @Test
    void aSectionWithoutATimeIsNamed() throws Exception {
        Path file = Files.writeString(folder.resolve("net.json"), SMALL.replaceFirst("sourceArrival", "other"));
        assertTrue(assertThrows(InputException.class, () -> Inputs.read(file))
                .getMessage()
                .endsWith("section 0 lacks a time"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "netzgrafik/swiss-long-distance-2024.json",
                "netzgrafik/swiss-long-distance-2026.json",
                "netzgrafik/luzern.json",
                "netzgrafik/one-way.json",
                "netzgrafik/intervals.json"
            })
    void realFilesComeBackWithTheSameTrips(String file) throws Exception {
        checkRoundTrip(Inputs.read(RealData.file(file)).plan());
    }

    @Test
    void theTramExampleComesBackWithTheSameTrips() throws Exception {
        checkRoundTrip(Example.TRAM_CITY.plan());
    }

    private void checkRoundTrip(Plan plan) throws InputException {
        List<String> expected = trips(plan);
        Exports.write(plan, Scope.ALL, "netzgrafik", folder.resolve("out.json"), null);
        assertArrayEquals(
                expected.toArray(),
                trips(Inputs.read(folder.resolve("out.json")).plan()).toArray());
    }

    private static List<String> trips(Plan plan) throws InputException {
        return OperatingDay.of(plan, Scope.ALL).trips().stream()
                .map(trip -> trip.variant().line().label() + " "
                        + IntStream.rangeClosed(0, trip.variant().lastCall())
                                .mapToObj(call -> trip.variant().station(call).name() + " "
                                        + (call < trip.variant().lastCall() ? trip.departure(call) : trip.end()))
                                .toList())
                .sorted()
                .toList();
    }
}

package org.clockface.core.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.editing.network.LinkEdits;
import org.clockface.editing.network.TripStarts;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.exchange.Imports;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.values.IntSequence;
import org.clockface.tests.support.RealData;
import org.clockface.validation.run.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule, at the edge between right and wrong. */
class ValidationTest {
    private final DrawnPlan drawn = new DrawnPlan();

    @Test
    void aMissingLinkIsAnErrorThatCanBeMended() throws Exception {
        Line line = drawn.line("AB");
        drawn.plan().getLinks().remove(0);
        assertEquals(List.of("error: Route 1 A → B has no link from A, platform 1 to B, platform 1."), drawn.faults());
        drawn.lines().mend(line.getVariants().get(0));
        assertEquals(List.of(), drawn.faults());
    }

    @Test
    void runTimesMustBeThereAndPossible() throws Exception {
        Timing timing = drawn.trip(drawn.line("ABC"), 1, "8:00").getTiming();
        timing.setRunSeconds(IntSequence.of(0, 19));
        assertEquals(List.of("Line 1 has no run time from A to B."), drawn.faults());
        timing.setRunSeconds(IntSequence.of(60, 15));
        assertEquals(
                List.of("Line 1 has 15 s for the 500 m from B to C, which needs at least 120 km/h."), drawn.faults());
    }

    @Test
    void aBlocksTripsOverlapOnlyOnADayThatTheyShare() throws Exception {
        Line line = drawn.line("ABC");
        Trip back = drawn.trip(line, 2, "8:04");
        Stream.of(drawn.trip(line, 1, "8:00"), back)
                .forEach(trip -> new TripEdits(drawn.builder()).setBlock(trip, "7"));
        assertEquals(List.of(), drawn.faults());
        TripStarts.shift(List.of(back), -1);
        assertEquals(
                List.of("In block 7, trip 08:03:59 1 C → A starts before trip 08:00 1 A → C ends."), drawn.faults());
        back.setDayType(drawn.plan().getDayTypes().get(1));
        assertEquals(List.of(), drawn.faults());
    }

    @Test
    void aPlatformHoldsAsManyAsItsCapacity() throws Exception {
        drawn.trip(drawn.line("ABC"), 1, "8:00");
        drawn.trip(drawn.line("XBC"), 1, "8:00");
        assertEquals(List.of("B, platform 1 has line 1 and line 2 at 08:02."), drawn.faults());
        drawn.station('B').getPlatforms().get(0).setCapacity(2);
        assertEquals(List.of(), drawn.faults());
    }

    @Test
    void opposingTramsMayMeetOnlyAtTheEndsOfASingleTrack() throws Exception {
        new LinkEdits(drawn.builder()).connect(drawn.station('A'), drawn.station('B'), LinkEdits.Kind.SINGLE_TRACK);
        Line line = drawn.line("AB");
        drawn.trip(line, 1, "7:59");
        drawn.trip(line, 1, "8:00");
        Trip back = drawn.trip(line, 2, "8:02");
        assertEquals(List.of(), drawn.faults());
        TripStarts.shift(List.of(back), -60);
        assertEquals(List.of("The single track between B and A has line 1 against line 1 at 08:01."), drawn.faults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"montpellier-tam-2025", "swiss-zug-2021", "cologne-kvb-2012-fragment", "sao-paulo"})
    void aRealFeedHasNoErrorAndNoRuleFails(String feed) throws Exception {
        Plan plan = Imports.read(RealData.feed(feed), Optional.empty(), null).plan();
        assertEquals(
                List.of(),
                Validator.validate(plan, null).stream()
                        .filter(found -> found.fault().isError()
                                || found.fault().elements().isEmpty())
                        .toList());
    }
}

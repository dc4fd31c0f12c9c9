package org.clockface.core.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.editing.network.Deletion;
import org.clockface.editing.network.Fragment;
import org.clockface.editing.network.LinkEdits;
import org.clockface.editing.network.PlaceEdits;
import org.clockface.editing.properties.ElementProperties;
import org.clockface.editing.properties.Property;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.layout.SchematicLayout;
import org.clockface.model.Element;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.SchematicPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawing and changing a network. */
class NetworkEditsTest {
    private final DrawnPlan drawn = new DrawnPlan();
    private final Plan plan = drawn.plan();

    @Test
    void aLineBringsLinksPlatformsItsReturnAndRunTimes() throws Exception {
        Line line = drawn.line("ABC");
        assertEquals(drawn.stations("CBA"), Plans.stations(line.getVariants().get(1)));
        assertTrue(Collections.disjoint(
                Plans.calls(line.getVariants().get(0)),
                Plans.calls(line.getVariants().get(1))));
        assertEquals(
                List.of(500.0, 500.0, 500.0, 500.0),
                plan.getLinks().stream().map(Link::getLength).toList());
        // 45 s at 40 km/h, 10 s to speed up and brake, and 20 s for the stop make 75 s, which rounds up.
        assertEquals(
                IntSequence.of(90, 90),
                line.getVariants().get(0).getTimings().get(0).getRunSeconds());
    }

    @Test
    void aSecondLineSharesTrackAndAnExpressPassesOnIt() throws Exception {
        Line first = drawn.line("ABCD");
        Line branch = drawn.line("XBCD");
        // Four stretches each way, and a link between B and each of its two switches.
        assertEquals(10, plan.getLinks().size());
        assertEquals(
                Plans.calls(first.getVariants().get(1)).subList(0, 3),
                Plans.calls(branch.getVariants().get(1)).subList(0, 3));
        Variant express = drawn.line("AD").getVariants().get(0);
        assertEquals(
                List.of(10, 5, 2),
                List.of(
                        plan.getLinks().size(),
                        express.getSteps().size(),
                        Plans.calls(express).size()));
    }

    @Test
    void aRingHasOnePlatformForEachDirection() throws Exception {
        drawn.line("BCYXB");
        assertEquals(
                List.of(2, 2, 2, 2),
                drawn.stations("BCYX").stream()
                        .map(station -> station.getPlatforms().size())
                        .toList());
    }

    @Test
    void linksDrawnOneByOneFormThroughTracks() throws Exception {
        new LinkEdits(drawn.builder()).connect(drawn.station('A'), drawn.station('B'), LinkEdits.Kind.TWO_WAY);
        List<Link> single = new LinkEdits(drawn.builder())
                .connect(drawn.station('C'), drawn.station('B'), LinkEdits.Kind.SINGLE_TRACK);
        drawn.line("ABC");
        assertEquals(
                List.of(4, 2, single.get(1)),
                List.of(
                        plan.getLinks().size(),
                        drawn.station('B').getPlatforms().size(),
                        single.get(0).getSingleTrackWith()));
        assertEquals(
                "A and B are linked already.",
                assertThrows(InputException.class, () -> new LinkEdits(drawn.builder())
                                .connect(drawn.station('A'), drawn.station('B'), LinkEdits.Kind.ONE_WAY))
                        .getMessage());
    }

    @Test
    void aSplitKeepsLengthAndTimes() throws Exception {
        Trip trip = drawn.trip(drawn.line("AC"), 1, "8:00");
        new LinkEdits(drawn.builder())
                .split(List.of(new LinkEdits.Cut(plan.getLinks().get(0), 0.25)), drawn.station('B'));
        assertEquals("A 08:00, B 08:00:30, C 08:02", DrawnPlan.times(trip));
        assertEquals(
                List.of(1000.0, 250.0, 750.0),
                plan.getLinks().stream().map(Link::getLength).toList());
    }

    @Test
    void tripsKeepTheirTimesWhenALineIsExtendedOrShortened() throws Exception {
        Line line = drawn.line("BCD");
        Trip out = drawn.trip(line, 1, "8:00");
        Trip back = drawn.trip(line, 2, "9:00");
        drawn.lines().reroute(line.getVariants(), drawn.stations("BA"));
        assertEquals("A 07:58:30, B 08:00, C 08:02, D 08:04", DrawnPlan.times(out));
        assertEquals("D 09:00, C 09:02, B 09:04, A 09:05:30", DrawnPlan.times(back));
        drawn.lines().shorten(line.getVariants(), drawn.station('C'), drawn.station('D'));
        assertEquals(
                List.of("A 07:58:30, B 08:00, C 08:02", "C 09:02, B 09:04, A 09:05:30"),
                List.of(DrawnPlan.times(out), DrawnPlan.times(back)));
    }

    @Test
    void aDetourKeepsTheSpeed() throws Exception {
        Line line = drawn.line("ABCD");
        Trip back = drawn.trip(line, 2, "9:00");
        drawn.lines().reroute(line.getVariants(), drawn.stations("BXYC"));
        assertEquals("D 09:00, C 09:02, Y 09:04, X 09:06, B 09:08, A 09:10", DrawnPlan.times(back));
        assertEquals(List.of(), drawn.faults());
    }

    @Test
    void aReconnectedLinkTakesItsRouteAlong() throws Exception {
        Trip trip = drawn.trip(drawn.line("ABC"), 1, "8:00");
        new LinkEdits(drawn.builder()).reconnect(plan.getLinks().get(0), false, drawn.station('X'));
        // Two diagonals of 707 m in place of 1000 m: 339 s, to the half minute.
        assertEquals("A 08:00, X 08:03, C 08:05:30", DrawnPlan.times(trip));
        assertEquals(List.of(), drawn.faults());
    }

    @Test
    void mergedNeighboursAreOneStop() throws Exception {
        Trip trip = drawn.trip(drawn.line("ABCD"), 1, "8:00");
        new PlaceEdits(drawn.builder()).merge(drawn.station('B'), drawn.station('C'));
        assertEquals(
                List.of("A 08:00, B 08:02, D 08:06", 7),
                List.of(DrawnPlan.times(trip), plan.getStations().size()));
    }

    @Test
    void aLineRunsPastADeletedStation() throws Exception {
        Trip trip = drawn.trip(drawn.line("ABC"), 1, "8:00");
        Deletion deletion = new Deletion(plan, drawn.stations("B"));
        assertEquals(
                List.of("This also deletes 4 links.", "Lines that will run past it, or end earlier: 1."),
                deletion.consequences());
        deletion.apply();
        assertEquals("A 08:00, C 08:04", DrawnPlan.times(trip));
        assertEquals(
                List.of(1000.0, 1000.0),
                plan.getLinks().stream().map(Link::getLength).toList());
    }

    @Test
    void aDeletedLinkTakesItsRouteAndTripsAndSaysSo() throws Exception {
        Line line = drawn.line("ABC");
        new TripEdits(drawn.builder()).setBlock(drawn.trip(line, 1, "8:00"), "7");
        Trip back = drawn.trip(line, 2, "9:00");
        Deletion deletion = new Deletion(plan, plan.getLinks().subList(0, 1));
        assertEquals(
                List.of("This also deletes 1 route, 1 trip.", "Lines that lose routes: 1."), deletion.consequences());
        deletion.apply();
        assertEquals(
                List.of(List.of(back), List.of()),
                List.of(
                        plan.getTimetables().get(0).getTrips(),
                        plan.getTimetables().get(0).getBlocks()));
        assertEquals(List.of(), new Deletion(plan, drawn.stations("F")).consequences());
    }

    @Test
    void aPastedCopyHasItsOwnNamesAndLinks() throws Exception {
        drawn.line("ABC");
        List<Element> copies = new Fragment(plan, drawn.stations("AB")).paste(drawn.builder());
        assertEquals(
                List.of("A 2", "B 2", "A 2, platform 1 → B 2, platform 1", "B 2, platform 2 → A 2, platform 2"),
                copies.stream().map(Labels::of).toList());
        assertEquals(
                10 + 10 + 6,
                Plans.index(plan).values().stream()
                        .filter(element -> element instanceof Place || element instanceof Link)
                        .count());
    }

    @Test
    void propertiesAreCheckedAndApplyToAll() throws Exception {
        drawn.line("AB");
        List<Link> links = plan.getLinks();
        Property<?> length = ElementProperties.of(links).stream()
                .filter(property -> property.label().equals("Length (m)"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                "Length (m): \"far\" is not a number.",
                assertThrows(InputException.class, () -> length.write(plan, links, "far"))
                        .getMessage());
        length.write(plan, links.subList(0, 1), "612,5");
        assertEquals(
                List.of(612.5, false, Optional.empty()),
                List.of(links.get(0).getLength(), links.get(0).isLengthInferred(), length.read(links)));
        length.write(plan, links, "700");
        assertEquals(Optional.of("700"), length.read(links));
    }

    @ParameterizedTest
    @ValueSource(strings = {"43.6, 3.9", "43.6,3.9", "43.6 3.9", "43,6; 3,9", "43,6, 3,9"})
    void aPositionIsReadInItsUsualForms(String text) throws Exception {
        ElementProperties.of(drawn.stations("A")).get(1).write(plan, drawn.stations("A"), text);
        assertEquals(new GeoPosition(43.6, 3.9), drawn.station('A').getPosition());
    }

    @Test
    void aTreeIsLaidOutEvenlyAtMultiplesOf45Degrees() throws Exception {
        drawn.line("ABCDEF");
        drawn.line("CXY");
        Map<Station, SchematicPosition> positions = new SchematicLayout(plan).compute(null);
        assertEquals(8, Set.copyOf(positions.values()).size());
        for (String pair : "AB BC CD DE EF CX XY".split(" ")) {
            SchematicPosition from = positions.get(drawn.station(pair.charAt(0)));
            SchematicPosition to = positions.get(drawn.station(pair.charAt(1)));
            List<Double> way = Stream.of(to.x() - from.x(), to.y() - from.y())
                    .map(Math::abs)
                    .sorted()
                    .toList();
            assertTrue(way.equals(List.of(0.0, 400.0)) || way.equals(List.of(300.0, 300.0)), way::toString);
        }
    }
}

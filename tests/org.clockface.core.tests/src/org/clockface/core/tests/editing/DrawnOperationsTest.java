package org.clockface.core.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.clockface.editing.Whereabouts;
import org.clockface.editing.timetable.BlockEdits;
import org.clockface.editing.timetable.TripEdits;
import org.clockface.model.Line;
import org.clockface.model.Switch;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.io.InputException;
import org.clockface.model.values.GeoPosition;
import org.junit.jupiter.api.Test;

/** A drawn network gets switches and blocks, as an imported one does. */
class DrawnOperationsTest {
    private final DrawnPlan drawn = new DrawnPlan();

    @Test
    void linesThatPartGetASwitchInEachDirection() throws Exception {
        drawn.line("ABCD");
        assertEquals(0, drawn.plan().getSwitches().size());
        drawn.line("ABY");
        assertEquals(
                List.of("Switch after B", "Switch before B"),
                drawn.plan().getSwitches().stream()
                        .filter(each -> !each.isCrossing())
                        .map(Switch::getName)
                        .toList());
        drawn.line("XCD");
        assertEquals(
                4,
                drawn.plan().getSwitches().stream()
                        .filter(each -> !each.isCrossing())
                        .count());
        assertEquals(List.of(), drawn.faults());
        assertEquals(
                1500,
                new LinkIndex(drawn.plan())
                        .metresToCalls(
                                drawn.plan().getLines().get(0).getVariants().get(0), 0)[3],
                2);
    }

    /** A round takes 2 × (6 + 3) minutes, so a trip every 6 minutes needs three vehicles. */
    @Test
    void tripsInBothDirectionsAreLinkedAndCanBeRelinked() throws Exception {
        Line line = drawn.line("ABCD");
        drawn.trip(line, 2, "4:00");
        Trip model = drawn.trip(line, 1, "4:00");
        Timetable timetable = drawn.plan().getTimetables().get(0);
        TripEdits edits = new TripEdits(drawn.builder());
        List<Trip> trips = edits.roundTrips(
                edits.series(timetable, model.getTiming(), model.getDayType(), 6 * 3600, 8 * 3600, 360), 360, 180);
        List<List<Trip>> vehicles = BlockEdits.vehicles(trips);
        assertEquals(List.of(42, 3), List.of(trips.size(), vehicles.size()));

        BlockEdits blocks = new BlockEdits(drawn.builder());
        assertThrows(InputException.class, () -> blocks.swap(vehicles.get(0).get(3), vehicles.get(0), vehicles.get(2)));
        blocks.separate(vehicles.get(0).subList(4, vehicles.get(0).size()));
        List<List<Trip>> split = BlockEdits.vehicles(trips);
        blocks.swap(split.get(3).get(0), split.get(3), split.get(0));
        assertEquals(vehicles, BlockEdits.vehicles(trips));
        assertEquals(3, timetable.getBlocks().size());
    }

    @Test
    void aPlaceIsACityOrDegreesOrTheAddressOfAMap() throws Exception {
        assertEquals(new GeoPosition(50.062, 19.937), Whereabouts.parse("krakow"));
        for (String text : List.of("-33.9, 151.2", "-33,9; 151,2", "https://maps.example.org/#map=12/-33.9/151.2")) {
            assertEquals(new GeoPosition(-33.9, 151.2), Whereabouts.parse(text));
        }
        assertThrows(InputException.class, () -> Whereabouts.parse("Atlantis"));
    }
}

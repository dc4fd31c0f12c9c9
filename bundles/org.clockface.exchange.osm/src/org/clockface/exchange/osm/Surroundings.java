package org.clockface.exchange.osm;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.maps.MapFeature;
import org.clockface.model.values.GeoPosition;

/** The land within a few kilometres of a network, as the cells of a grid. */
final class Surroundings {
    /** In millionths of a degree: about 2 km. */
    private static final int CELL = 20_000;

    private static final int COLUMNS = 360_000_000 / CELL + 16;

    /** Around a plan without stations: about 10 km. */
    private static final int CELLS_AROUND_CENTRE = 5;

    private final BitSet cells = new BitSet();

    Surroundings(Plan plan) {
        plan.getStations().stream()
                .map(Station::getPosition)
                .filter(Objects::nonNull)
                .forEach(position -> add(position, 1));
        for (Link link : plan.getLinks()) {
            GeoPosition from = link.getFrom().getPosition();
            GeoPosition to = link.getTo().getPosition();
            // The longer a link, the further its track may stray from the straight line.
            int steps = from == null || to == null ? 0 : (int) Math.min(200, from.metresTo(to) / 1000);
            IntStream.range(0, steps)
                    .forEach(step -> add(from.towards(to, (step + 0.5) / steps), Math.min(7, 1 + steps / 8)));
        }
        if (plan.getCentre() != null) {
            add(plan.getCentre(), CELLS_AROUND_CENTRE);
        }
        fillRows();
    }

    private void add(GeoPosition position, int reach) {
        int centre = cell((int) (position.latitude() * MapFeature.UNITS_PER_DEGREE), (int)
                (position.longitude() * MapFeature.UNITS_PER_DEGREE));
        for (int row = -reach; row <= reach; row++) {
            cells.set(centre + row * COLUMNS - reach - 1, centre + row * COLUMNS + reach + 2);
        }
    }

    /** Closes gaps of up to 15 km between the branches, so that the map has no holes. */
    private void fillRows() {
        for (int gap = cells.nextClearBit(Math.max(0, cells.nextSetBit(0))), end = cells.nextSetBit(gap);
                end >= 0;
                gap = cells.nextClearBit(end), end = cells.nextSetBit(gap)) {
            cells.set(gap, end, end - gap <= 10);
        }
    }

    private static int cell(int latitude, int longitude) {
        return ((latitude + 90_000_000) / CELL + 8) * COLUMNS + (longitude + 180_000_000) / CELL + 8;
    }

    boolean contains(int latitude, int longitude) {
        return Math.abs(latitude) <= 90_000_000
                && Math.abs(longitude) <= 180_000_000
                && cells.get(cell(latitude, longitude));
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }
}

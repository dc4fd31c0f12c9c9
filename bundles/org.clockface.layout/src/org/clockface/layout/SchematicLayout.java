package org.clockface.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.clockface.layout.internal.Messages;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.SchematicPosition;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Lays stations out like a printed network map: evenly spaced, on lines at multiples of 45 degrees. It starts from
 * their positions on the earth where they have them. The same plan always gives the same layout.
 */
public final class SchematicLayout {
    private final List<Station> stations;
    private final StationGraph graph;

    /** Reads the plan. {@link #compute} does not, so it may run on another thread. */
    public SchematicLayout(Plan plan) {
        stations = List.copyOf(plan.getStations());
        graph = new StationGraph(plan);
    }

    public Map<Station, SchematicPosition> compute(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, Messages.LayingOutNetwork, 2);
        Skeleton skeleton = new Skeleton(graph);
        double[][] points = StressLayout.of(skeleton, graph);
        progress.split(1);
        Octilinear.straighten(skeleton, points);
        progress.split(1);
        skeleton.spread(points);
        Map<Station, SchematicPosition> positions = new LinkedHashMap<>();
        Set<SchematicPosition> taken = new HashSet<>();
        for (int i = 0; i < stations.size(); i++) {
            SchematicPosition position = new SchematicPosition(Math.round(points[i][0]), Math.round(points[i][1]));
            while (!taken.add(position)) {
                position = new SchematicPosition(position.x() + Octilinear.GRID, position.y() - Octilinear.GRID);
            }
            positions.put(stations.get(i), position);
        }
        return positions;
    }

    /** Replaces the schematic map. Platforms, switches and depots then follow their stations, and links lose their bends. */
    public static void apply(Plan plan, Map<Station, SchematicPosition> positions) {
        Plans.forEachElement(plan, element -> {
            if (element instanceof Place place && !Objects.equals(place.getSchematicPosition(), positions.get(place))) {
                place.setSchematicPosition(positions.get(place));
            } else if (element instanceof Link link && link.getSchematicShape() != null) {
                link.setSchematicShape(null);
            }
        });
    }
}

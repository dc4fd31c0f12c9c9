package org.example.waiting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.analysis.NetworkOverlay;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.Cell;
import org.clockface.report.MapOverlay;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks each station with the longest expected wait of its platforms. */
public final class WaitingOverlay implements NetworkOverlay {
    @Override
    public MapOverlay compute(OperatingDay day, IProgressMonitor monitor) {
        return of(Wait.of(day, Wait.DAYTIME));
    }

    static MapOverlay of(List<Wait> longestFirst) {
        Map<String, MapOverlay.Value> stations = new HashMap<>();
        for (Wait wait : longestFirst) {
            int level = (int) IntStream.of(2, 4, 8, 15)
                    .filter(limit -> wait.minutes() > limit)
                    .count();
            stations.putIfAbsent(
                    wait.platform().station().id(),
                    new MapOverlay.Value(level, Cell.format(wait.minutes(), 1) + " min to wait"));
        }
        List<String> levels = List.of("up to 2 min", "up to 4", "up to 8", "up to 15", "more");
        return new MapOverlay("Expected wait", levels, stations, Map.of());
    }
}

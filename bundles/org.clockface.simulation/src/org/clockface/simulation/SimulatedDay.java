package org.clockface.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.report.Section;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * A simulation with its first run in detail.
 *
 * @param spread empty without planned disturbances
 */
public record SimulatedDay(OperatingDay day, SimulationResult result, Replay firstRun, Optional<Spread> spread) {
    public static SimulatedDay run(OperatingDay day, SimulationSettings settings, int threads, IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Simulating", 1);
        SimulationResult result = Simulator.simulate(day, settings, threads, progress.split(1));
        Replay first = Replay.of(day, settings, 1, progress::isCanceled);
        return new SimulatedDay(
                day,
                result,
                first,
                settings.incidents().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Spread.of(
                                first, Replay.of(day, settings.withIncidents(List.of()), 1, progress::isCanceled))));
    }

    /** The overview with its map, the disturbances, and the tables. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>(SimulationReport.sections(result, DelayMap.chart(day, result)));
        spread.ifPresent(
                known -> sections.add(1, known.section(result.settings().incidents())));
        return sections;
    }
}

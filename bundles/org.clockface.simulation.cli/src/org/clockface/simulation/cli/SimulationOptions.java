package org.clockface.simulation.cli;

import java.util.List;
import org.clockface.cli.support.Converters;
import org.clockface.cli.support.RunOptions;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.simulation.SimulationSettings;
import picocli.CommandLine;

/** The options of a simulation. Each replaces what the plan has saved. */
public final class SimulationOptions {
    @CommandLine.Option(
            names = "--runs",
            paramLabel = "N",
            description = "For each timetable. Default: 10; a study adds runs until its gain is certain.")
    private Integer runs;

    @CommandLine.Option(
            names = "--from",
            paramLabel = "TIME",
            converter = Converters.ToTime.class,
            description = "Measures planned departures from this time on.")
    private Integer from;

    @CommandLine.Option(
            names = "--to",
            paramLabel = "TIME",
            converter = Converters.ToTime.class,
            description = "Measures planned departures before this time.")
    private Integer to;

    @CommandLine.Option(
            names = "--max-speed",
            paramLabel = "KMH",
            description = "Default: the vehicle type's, or what the timetable needs. The papers take 40.")
    private Double maxSpeed;

    @CommandLine.Option(
            names = "--acceleration",
            paramLabel = "M/S2",
            description = "Default: the vehicle type's; 1.03 for a tram.")
    private Double acceleration;

    @CommandLine.Option(
            names = "--braking",
            paramLabel = "M/S2",
            description = "Default: the vehicle type's; 1.2 for a tram.")
    private Double braking;

    @CommandLine.Option(names = "--dawdle-probability", paramLabel = "P", description = "Default: 0.3.")
    private Double dawdleProbability;

    @CommandLine.Option(
            names = "--dawdle-factor",
            paramLabel = "D",
            description = "How many times as long a dawdling acceleration takes. Default: 1.3.")
    private Double dawdleFactor;

    @CommandLine.Option(
            names = "--dwell",
            paramLabel = "SECONDS",
            description = "A fixed dwell, in place of the distribution with its mean of 20.")
    private Double dwell;

    @CommandLine.Option(
            names = "--turnaround",
            paramLabel = "SECONDS",
            description = "The least time between a vehicle's trips. Default: 120.")
    private Double turnaround;

    @CommandLine.Option(
            names = "--on-time",
            paramLabel = "SECONDS",
            description = "How late a departure may be and count as on time. Default: 120.")
    private Double onTime;

    @CommandLine.Option(names = "--unlimited-capacity", description = "No vehicle is in another's way.")
    private boolean unlimitedCapacity;

    public SimulationSettings settings(Plan plan, RunOptions run) throws InputException {
        SimulationSettings saved = SimulationSettings.of(plan);
        SimulationSettings.Driving driving = saved.driving();
        return new SimulationSettings(
                either(runs, saved.runs()),
                run.seedOr(saved.seed()),
                window(saved.window()),
                new SimulationSettings.Driving(
                        either(maxSpeed, driving.maxSpeed()),
                        either(acceleration, driving.acceleration()),
                        either(braking, driving.braking()),
                        either(dawdleProbability, driving.dawdleProbability()),
                        either(dawdleFactor, driving.dawdleFactor())),
                dwell == null ? saved.dwell() : SimulationSettings.Dwell.fixed(dwell),
                either(turnaround, saved.turnaround()),
                unlimitedCapacity || saved.unlimitedCapacity(),
                dwell == null ? saved.dwells() : List.of(),
                saved.incidents(),
                either(onTime, saved.onTime()));
    }

    public boolean hasRuns() {
        return runs != null;
    }

    private TimeWindow window(TimeWindow otherwise) throws InputException {
        if (from == null && to == null) {
            return otherwise;
        }
        int start = either(from, otherwise == null ? 0 : otherwise.from());
        int end = either(to, otherwise == null ? TimeWindow.OPEN_END : otherwise.to());
        // Such as 23:00 to 2:00.
        end += start >= 18 * ClockTime.HOUR && end <= 6 * ClockTime.HOUR ? ClockTime.DAY : 0;
        InputException.require(
                start < end,
                "The measured window must end after it starts, and is " + ClockTime.format(start) + " to "
                        + ClockTime.format(end) + ".");
        return new TimeWindow(start, end);
    }

    private static <T> T either(T given, T otherwise) {
        return given != null ? given : otherwise;
    }
}

package org.clockface.simulation.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockface.analysis.score.ScoreSettings;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.simulation.SimulatedDay;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.report.DelayMap;
import org.clockface.simulation.report.ReplayReport;
import org.clockface.simulation.report.SimulationReport;
import org.clockface.ui.analysis.Analysis;
import org.clockface.ui.analysis.Field;
import org.clockface.ui.analysis.SettingsForm;
import org.clockface.ui.analysis.Tab;
import org.clockface.ui.widgets.Dialogs;

/** The Simulation perspective: the model's settings, and the delays that come of them. */
public final class SimulationAnalysis extends Analysis {
    static final String ID = "org.clockface.simulation";

    @Override
    protected String id() {
        return ID;
    }

    @Override
    protected List<String> viewsBelow() {
        return List.of(ID + ".playback", ID + ".conditions");
    }

    @Override
    protected String verb() {
        return Messages.Simulate;
    }

    @Override
    protected String introduction() {
        return Messages.Introduction;
    }

    @Override
    protected void addSettings(SettingsForm form) {
        form.heading(Messages.Runs);
        Field runs = form.text(Messages.Number, "", "", setting(SimulationSettings::runs));
        Field seed = form.text(Messages.Seed, "", Messages.SeedTip, setting(SimulationSettings::seed));
        Field window =
                form.text(Messages.Window, Messages.WholeDay, Messages.WindowTip, setting(SimulationSettings::window));
        Field onTime = form.text(Messages.OnTime, "", Messages.OnTimeTip, setting(SimulationSettings::onTime));
        form.heading(Messages.Driving);
        String byType = Messages.ByType;
        Field speed = form.text(Messages.Speed, byType, Messages.SpeedTip, setting(settings -> settings.driving()
                .maxSpeed()));
        Field acceleration = form.text(Messages.Acceleration, byType, "", setting(settings -> settings.driving()
                .acceleration()));
        Field braking = form.text(Messages.Braking, byType, "", setting(settings -> settings.driving()
                .braking()));
        Field chance = form.text(Messages.Chance, "", Messages.ChanceTip, setting(settings -> settings.driving()
                .dawdleProbability()));
        Field factor = form.text(Messages.Factor, "", Messages.FactorTip, setting(settings -> settings.driving()
                .dawdleFactor()));
        form.heading(Messages.Stops);
        Field doors = form.text(Messages.Doors, "", Messages.DoorsTip, setting(settings -> settings.dwell()
                .doors()));
        Field dwell = form.text(Messages.Dwell, "", Messages.DwellTip, setting(settings -> settings.dwell()
                .mean()));
        Field turn = form.text(Messages.Turn, "", Messages.TurnTip, setting(SimulationSettings::turnaround));
        Field unlimited =
                form.check(Messages.Unlimited, Messages.UnlimitedTip, setting(SimulationSettings::unlimitedCapacity));
        form.storeWith(Messages.Change, plan -> {
            SimulationSettings settings = new SimulationSettings(
                    runs.integer(),
                    seed.integer(),
                    window.optionalWindow(),
                    new SimulationSettings.Driving(
                            speed.optionalNumber(),
                            acceleration.optionalNumber(),
                            braking.optionalNumber(),
                            chance.number(),
                            factor.number()),
                    new SimulationSettings.Dwell(doors.number(), dwell.number()),
                    turn.number(),
                    unlimited.isChecked(),
                    SimulationSettings.of(plan).dwells(),
                    SimulationSettings.of(plan).incidents(),
                    onTime.optionalNumber());
            settings.validate();
            SimulationSettings.PART.write(plan, settings);
        });
    }

    private static Field.Source setting(Function<SimulationSettings, Object> part) {
        return session -> part.apply(SimulationSettings.of(session.plan()));
    }

    @Override
    protected Dialogs.Work<Outcome> prepare(Plan plan, OperatingDay day) throws InputException {
        SimulationSettings settings = SimulationSettings.of(plan);
        ScoreSettings score = ScoreSettings.of(plan);
        List<OperatingDay> others = otherTimetables(plan, day);
        int threads = Runtime.getRuntime().availableProcessors();
        return monitor -> {
            SimulatedDay simulated = SimulatedDay.run(day, settings, score, threads, monitor);
            List<Tab> tabs = new ArrayList<>(Tab.all(simulated.sections()));
            ReplayReport run = new ReplayReport(simulated.firstRun());
            tabs.add(1, Tab.of(run.trips()).withDetails(run::details));
            if (!others.isEmpty() && simulated.result().runs() > 0) {
                tabs.add(
                        2,
                        Tab.of(
                                Messages.Timetables,
                                progress -> SimulationReport.comparison(SimulatedDay.sideBySide(
                                        Stream.concat(Stream.of(day), others.stream())
                                                .toList(),
                                        settings,
                                        score,
                                        threads,
                                        progress))));
            }
            return new Outcome(
                    tabs, simulated.result().warnings(), List.of(), DelayMap.of(day, simulated.result()), simulated);
        };
    }
}

package org.clockface.regularity.ui.internal;

import java.util.List;
import java.util.function.Function;
import org.clockface.model.Plan;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.FrameworkProposer;
import org.clockface.regularity.FrameworkSheet;
import org.clockface.regularity.RegularityReport;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.Service;
import org.clockface.regularity.ServiceResult;
import org.clockface.regularity.Tolerances;
import org.clockface.report.Cell;
import org.clockface.ui.analysis.Analysis;
import org.clockface.ui.analysis.Field;
import org.clockface.ui.analysis.SettingsForm;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.osgi.util.NLS;

/** The Regularity perspective: the framework and the tolerances, and the assessment that follows them. */
public final class RegularityAnalysis extends Analysis {
    @Override
    protected String id() {
        return "org.clockface.regularity";
    }

    @Override
    protected String verb() {
        return Messages.Assess;
    }

    @Override
    protected String introduction() {
        return Messages.Introduction;
    }

    @Override
    protected boolean isQuick() {
        return true;
    }

    @Override
    protected void addSettings(SettingsForm form) {
        form.heading(Messages.Framework);
        form.status(session -> {
            int services = RegularitySettings.of(session.plan()).framework().size();
            return services == 0 ? Messages.Proposed : NLS.bind(Messages.Own, Cell.count(services, "service"));
        });
        form.button(Messages.Load, session -> Dialogs.chooseSource(Messages.LoadTitle)
                .ifPresent(file ->
                        session.tryEdit(Messages.LoadTitle, plan -> setFramework(plan, FrameworkSheet.read(file)))));
        form.button(Messages.Save, RegularityAnalysis::saveFramework);
        form.button(
                Messages.Discard,
                session -> session.tryEdit(Messages.DiscardTitle, plan -> setFramework(plan, List.of())));
        addTolerances(form);
    }

    private static void addTolerances(SettingsForm form) {
        form.heading(Messages.Tolerances);
        String shrinks = Messages.Shrinks;
        Field keys = form.text(
                Messages.KeyStations, Messages.Ends, Messages.KeyStationsTip, session -> RegularitySettings.of(
                                session.plan())
                        .keyStations());
        Field departure = form.text(Messages.Departure, "0..4", shrinks, tolerance(Tolerances::departure));
        Field arrival = form.text(Messages.Arrival, "-4..0", shrinks, tolerance(Tolerances::arrival));
        Field travel = form.text(Messages.Travel, "5", "", tolerance(Tolerances::travelTime));
        Field stops = form.text(Messages.Stops, "1", Messages.StopsTip, tolerance(Tolerances::stops));
        Field margin = form.text(Messages.Margin, "5", shrinks, tolerance(Tolerances::reinforcementMargin));
        Field fractions = form.text(Messages.Fractions, "2", Messages.FractionsTip, tolerance(Tolerances::fractions));
        Field hours = form.text(Messages.MinRange, "14", Messages.MinRangeTip, tolerance(Tolerances::minRangeHours));
        Field range =
                form.text(Messages.Range, Messages.FirstToLast, Messages.RangeTip, session -> RegularitySettings.of(
                                session.plan())
                        .range());
        form.storeWith(Messages.Change, plan -> {
            Tolerances tolerances = new Tolerances(
                    hours.optionalNumber(),
                    window(departure),
                    window(arrival),
                    travel.optionalNumber(),
                    stops.optionalInteger(),
                    margin.optionalNumber(),
                    fractions.items().isEmpty() ? null : fractions.integers());
            tolerances.validate();
            RegularitySettings.PART.write(
                    plan,
                    new RegularitySettings(
                            RegularitySettings.of(plan).framework(), keys.items(), tolerances, range.optionalWindow()));
        });
    }

    private static Field.Source tolerance(Function<Tolerances, Object> part) {
        return session -> part.apply(RegularitySettings.of(session.plan()).tolerances());
    }

    private static Tolerances.Window window(Field field) throws InputException {
        return field.text().isEmpty() ? null : Tolerances.Window.parse(field.text());
    }

    private static void setFramework(Plan plan, List<Service> services) throws InputException {
        RegularitySettings.PART.write(plan, RegularitySettings.of(plan).withFramework(services));
    }

    private static void saveFramework(PlanSession session) {
        String title = Messages.SaveTitle;
        Dialogs.chooseTarget(title, "framework.csv", "csv")
                .ifPresent(file -> Dialogs.attempt(title, () -> {
                    List<Service> own = RegularitySettings.of(session.plan()).framework();
                    AtomicFiles.write(
                            file,
                            FrameworkSheet.write(
                                    own.isEmpty()
                                            ? FrameworkProposer.propose(
                                                    OperatingDay.of(session.plan(), session.scope()))
                                            : own));
                }));
    }

    @Override
    protected Dialogs.Work<Outcome> prepare(Plan plan, OperatingDay day) throws InputException {
        RegularitySettings settings = RegularitySettings.of(plan);
        return monitor -> {
            Assessment assessment = Assessor.assess(day, settings, monitor);
            List<Service> services =
                    assessment.services().stream().map(ServiceResult::service).toList();
            FollowUp accept =
                    new FollowUp(Messages.Accept, edited -> setFramework(edited, services), (edited, scope) -> scope);
            return new Outcome(
                    RegularityReport.sections(assessment),
                    assessment.warnings(),
                    assessment.frameworkProposed() && !services.isEmpty() ? List.of(accept) : List.of());
        };
    }
}

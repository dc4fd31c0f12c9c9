package org.clockface.optimizer.ui.internal;

import java.util.Map;
import java.util.function.Function;
import org.clockface.optimizer.retiming.RetimingSettings;
import org.clockface.optimizer.retiming.rules.Rule;
import org.clockface.ui.analysis.Field;
import org.clockface.ui.analysis.SettingsForm;
import org.eclipse.osgi.util.NLS;

/** The fields for the rules of retiming and for its pins. */
final class RetimingFields {
    private RetimingFields() {}

    static void addTo(SettingsForm form) {
        form.heading(Messages.Rules);
        Field shift = form.text(Messages.MaxShift, "", Messages.MaxShiftTip, setting(RetimingSettings::maxShift));
        Field layover =
                form.text(Messages.MinLayover, "", Messages.MinLayoverTip, setting(RetimingSettings::minLayover));
        Map<Rule, Field> habits = Map.of(
                Rule.SERIES, habit(form, Messages.KeepSeries, Messages.KeepSeriesTip, Rule.SERIES),
                Rule.FIRST_OR_LAST, habit(form, Messages.KeepEnds, Messages.KeepEndsTip, Rule.FIRST_OR_LAST),
                Rule.PLANNED_CHANGE, habit(form, Messages.KeepChanges, Messages.KeepChangesTip, Rule.PLANNED_CHANGE));
        Field free = form.check(Messages.Free, Messages.FreeTip, setting(RetimingSettings::free));
        Field allDays = form.check(Messages.AllDays, Messages.AllDaysTip, setting(RetimingSettings::allDays));
        form.heading(Messages.Pinned);
        Field lines = form.text(
                Messages.FixedLines, Messages.NoneHint, Messages.FixedLinesTip, setting(RetimingSettings::fixedLines));
        form.storeWith(Messages.ChangeRules, plan -> {
            RetimingSettings old = RetimingSettings.of(plan);
            // While it is free, the three boxes show as off. Ticking one ends that.
            boolean hasNewHabit = habits.values().stream().anyMatch(Field::isChanged);
            RetimingSettings settings = new RetimingSettings(
                    shift.number(),
                    layover.number(),
                    free.isChecked() && !hasNewHabit,
                    hasNewHabit
                            ? Rule.HABITS.stream()
                                    .filter(rule -> !habits.get(rule).isChecked())
                                    .toList()
                            : old.waived(),
                    lines.isChanged() ? lines.items() : old.fixedLines(),
                    old.pinnedTrips(),
                    allDays.isChecked(),
                    old.seed(),
                    old.timeLimit());
            settings.validate();
            RetimingSettings.PART.write(plan, settings);
        });
        form.status(setting(settings ->
                NLS.bind(Messages.PinnedTrips, settings.pinnedTrips().size())));
        form.button(Messages.PinSelection, Pins::pinSelection);
        form.button(Messages.UnpinAll, Pins::unpinAll);
    }

    private static Field habit(SettingsForm form, String label, String tooltip, Rule rule) {
        return form.check(label, tooltip, setting(settings -> settings.keeps(rule)));
    }

    private static Field.Source setting(Function<RetimingSettings, Object> part) {
        return session -> part.apply(RetimingSettings.of(session.plan()));
    }
}

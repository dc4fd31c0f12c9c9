package org.clockface.validation.internal;

import java.util.Objects;
import java.util.function.Consumer;
import org.clockface.editing.Labels;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;

/** Day types and vehicle types that trips have must make sense. */
public final class UnusableTypes implements ValidationRule {
    @Override
    public void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        Plans.trips(plan)
                .map(Trip::getVehicleType)
                .filter(Objects::nonNull)
                .distinct()
                .filter(type -> !(type.getLength() > 0
                        && type.getMaxSpeed() > 0
                        && type.getAcceleration() > 0
                        && type.getBraking() > 0))
                .forEach(type -> faults.accept(
                        Fault.error(Texts.format(Messages.VehicleTypeNeedsLengthTop, Labels.of(type)), type)));
        SharedDays days = new SharedDays(Plans.trips(plan).toList(), monitor);
        Plans.trips(plan)
                .map(Trip::getDayType)
                .distinct()
                .filter(type -> days.of(type).isEmpty())
                .forEach(type ->
                        faults.accept(Fault.warning(Texts.format(Messages.DayTypeHasTrips, Labels.of(type)), type)));
    }
}

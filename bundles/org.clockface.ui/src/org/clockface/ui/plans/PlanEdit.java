package org.clockface.ui.plans;

import org.clockface.model.Plan;
import org.clockface.model.io.InputException;

/** A change to a plan. If it throws, all that it has done is taken back. */
@FunctionalInterface
public interface PlanEdit {
    void applyTo(Plan plan) throws InputException;
}

package org.clockface.ui.plans;

import java.util.Collection;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.eclipse.emf.ecore.EObject;

/** A change to a plan. If it throws, all that it has done is taken back. */
@FunctionalInterface
public interface PlanEdit {
    /** A change that returns the elements to select afterwards. */
    @FunctionalInterface
    interface Building {
        Collection<? extends EObject> applyTo(PlanBuilder builder) throws InputException;
    }

    void applyTo(Plan plan) throws InputException;
}

package org.clockface.ui.plans;

import java.util.List;
import java.util.Optional;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** The undo stack of a plan. An edit is plain code on the model, and EMF records how to take it back. */
final class EditHistory {
    /** A change that has been made. Applying its description reverses it. */
    private static final class Recorded extends AbstractCommand {
        private final ChangeDescription changes;

        Recorded(String label, ChangeDescription changes) {
            super(label);
            this.changes = changes;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The change was made while it was recorded.
        }

        @Override
        public void undo() {
            changes.applyAndReverse();
        }

        @Override
        public void redo() {
            changes.applyAndReverse();
        }
    }

    private final Plan plan;
    private final BasicCommandStack stack = new BasicCommandStack();

    /** Stays attached between edits, since attaching visits every element. */
    private final ChangeRecorder recorder;

    EditHistory(Plan plan) {
        this.plan = plan;
        recorder = new ChangeRecorder(plan);
        recorder.endRecording();
    }

    Plan plan() {
        return plan;
    }

    /** Returns whether anything has changed. */
    boolean record(String label, PlanEdit edit) throws InputException {
        if (recorder.isRecording()) {
            throw new IllegalStateException("\"" + label + "\" was started inside another edit");
        }
        recorder.beginRecording(List.of(plan));
        try {
            edit.applyTo(plan);
        } catch (InputException | RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        }
        ChangeDescription changes = recorder.endRecording();
        if (changes.getObjectChanges().isEmpty()) {
            return false;
        }
        stack.execute(new Recorded(label, changes));
        return true;
    }

    /** Gives the plan the other's contents as one step. The other is empty afterwards. */
    boolean replaceContents(String label, Plan other) throws InputException {
        return record(label, target -> {
            for (EStructuralFeature feature : target.eClass().getEAllStructuralFeatures()) {
                Object value = other.eGet(feature) instanceof List<?> list ? List.copyOf(list) : other.eGet(feature);
                other.eUnset(feature);
                target.eSet(feature, value);
            }
        });
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(org.eclipse.emf.common.command.Command::getLabel);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(org.eclipse.emf.common.command.Command::getLabel);
    }

    /** Returns whether there was a step to undo. */
    boolean undo() {
        boolean isPossible = stack.canUndo();
        stack.undo();
        return isPossible;
    }

    boolean redo() {
        boolean isPossible = stack.canRedo();
        stack.redo();
        return isPossible;
    }

    boolean isDirty() {
        return stack.isSaveNeeded();
    }

    void markSaved() {
        stack.saveIsDone();
    }
}

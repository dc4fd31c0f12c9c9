package org.clockface.ui.plans;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.Scope;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An open plan: the one model, undo stack, dirty flag and selection that all its editors and views share. UI thread only. */
public final class PlanSession {
    /** What has changed. */
    public enum Change {
        /** The model, by an edit, an undo or a reload. */
        PLAN,
        SCOPE,
        SELECTION,
        SAVED,
        /** The state of an analysis. */
        RESULTS
    }

    private final PlanStore store;
    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final Map<Object, Object> attachments = new HashMap<>();
    private final EditHistory history;
    private Scope scope;
    private List<EObject> selection = List.of();
    private long revision;
    private boolean isClosed;

    /** Loads the file. Unlike the rest, this may run on any thread. */
    public PlanSession(IFile file) throws InputException {
        store = new PlanStore(file);
        history = new EditHistory(store.load());
        scope = store.savedScope();
    }

    public IFile file() {
        return store.file();
    }

    public Plan plan() {
        return history.plan();
    }

    /** Makes the change as one undo step. One that changes nothing leaves no step. */
    public void edit(String label, PlanEdit edit) throws InputException {
        if (history.record(label, edit)) {
            planChanged();
        }
    }

    /** Like {@link #edit}, and shows a refusal in a dialog. Returns whether it worked. */
    public boolean tryEdit(String label, PlanEdit edit) {
        return Dialogs.attempt(label, () -> edit(label, edit));
    }

    /** The label of the step that undo would take back. */
    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public void undo() {
        history.undo();
        planChanged();
    }

    public void redo() {
        history.redo();
        planChanged();
    }

    private void planChanged() {
        revision++;
        selection = selection.stream()
                .filter(element -> EcoreUtil.isAncestor(plan(), element))
                .toList();
        fire(Change.PLAN);
    }

    /** Rises with each change of the plan or the scope, so that a result can tell whether it is out of date. */
    public long revision() {
        return revision;
    }

    public boolean isDirty() {
        return history.isDirty();
    }

    /** Whether something else has written or removed the file since it was loaded or saved. */
    public boolean hasChangedOnDisk() {
        return store.hasChangedOnDisk();
    }

    /** Writes the file, whatever it holds now: ask {@link #hasChangedOnDisk} first. */
    public void save() throws InputException {
        store.save(plan());
        history.markSaved();
        fire(Change.SAVED);
    }

    /** The timetable, day and lines that the analyses look at. It is remembered beside the plan, not in it. */
    public Scope scope() {
        return scope;
    }

    public void setScope(Scope chosen) {
        if (!chosen.equals(scope)) {
            scope = chosen;
            store.remember(chosen);
            revision++;
            fire(Change.SCOPE);
        }
    }

    public List<EObject> selection() {
        return selection;
    }

    public void select(Collection<? extends EObject> elements) {
        List<EObject> chosen = List.copyOf(new LinkedHashSet<>(elements));
        if (!chosen.equals(selection)) {
            selection = chosen;
            fire(Change.SELECTION);
        }
    }

    /** What a plug-in keeps for as long as the plan is open. */
    public <T> T attachment(Object key, Class<T> type, Supplier<T> initial) {
        if (!attachments.containsKey(key)) {
            attachments.put(key, initial.get());
        }
        return type.cast(attachments.get(key));
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    public void fire(Change change) {
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }

    public boolean isClosed() {
        return isClosed;
    }

    /** Cancels the jobs that belong to this session. */
    void close() {
        isClosed = true;
        listeners.clear();
        Job.getJobManager().cancel(this);
    }
}

package org.clockface.ui.analysis;

import java.util.List;
import java.util.function.BiFunction;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.report.Section;
import org.clockface.ui.plans.PlanEdit;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.part.ViewPart;

/**
 * A question that an engine answers about a plan. One subclass gives a plug-in all its parts: in plugin.xml, name it
 * with {@code :settings} and {@code :result} for its two views, {@code :run} for a handler and {@code :perspective}.
 */
public abstract class Analysis implements IExecutableExtension, IExecutableExtensionFactory {
    /**
     * Something to do with a result.
     *
     * @param scope what the analyses look at afterwards, given the edited plan and the scope so far
     */
    public record FollowUp(String label, PlanEdit edit, BiFunction<Plan, Scope, Scope> scope) {}

    /** A result, ready to be shown. */
    public record Outcome(List<Section> sections, List<String> warnings, List<FollowUp> followUps) {}

    private IConfigurationElement declaration;
    private String part;

    /** The views have this id with ".settings" and ".result" added. */
    protected abstract String id();

    protected String perspectiveId() {
        return id() + ".perspective";
    }

    /** On the button that runs it. */
    protected abstract String verb();

    /** What an empty view says. */
    protected abstract String introduction();

    /** A quick result follows each edit by itself. A slow one is marked out of date. */
    protected boolean isQuick() {
        return false;
    }

    protected abstract void addSettings(SettingsForm form);

    /** Reads the settings on the UI thread. The work that is returned must not touch the plan. */
    protected abstract Dialogs.Work<Outcome> prepare(Plan plan, OperatingDay day) throws InputException;

    final String settingsViewId() {
        return id() + ".settings";
    }

    final String resultViewId() {
        return id() + ".result";
    }

    @Override
    public final void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        declaration = element;
        part = String.valueOf(data);
    }

    @Override
    public final Object create() throws CoreException {
        return switch (part) {
            case "settings" -> named(new SettingsView(this));
            case "result" -> named(new ResultView(this));
            case "run" -> new RunHandler(this);
            case "perspective" -> (IPerspectiveFactory) this::layOut;
            default -> throw new CoreException(Status.error(getClass().getName() + " has no part \"" + part + "\""));
        };
    }

    private ViewPart named(ViewPart view) {
        view.setInitializationData(declaration, "class", null);
        return view;
    }

    private void layOut(IPageLayout layout) {
        layout.createFolder("settings", IPageLayout.LEFT, 0.22f, layout.getEditorArea())
                .addView(settingsViewId());
        layout.createFolder("results", IPageLayout.RIGHT, 0.38f, layout.getEditorArea())
                .addView(resultViewId());
        layout.getViewLayout(settingsViewId()).setCloseable(false);
        layout.getViewLayout(resultViewId()).setCloseable(false);
    }
}

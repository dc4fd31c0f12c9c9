package org.clockface.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clockface.model.Plan;
import org.clockface.model.Timetable;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.report.MapOverlay;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanEdit;
import org.clockface.ui.plans.TripProposal;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.Manual;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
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

    /** Something to do with a result that leaves the plan as it is. */
    public record Command(String label, Runnable work) {}

    /**
     * A result, ready to be shown.
     *
     * @param overlay lies on the map in this analysis's perspective
     * @param proposal lies in the time-distance diagram in this analysis's perspective
     * @param value the engine's own result, for the plug-in's further views
     */
    public record Outcome(
            List<Tab> tabs,
            List<String> warnings,
            List<FollowUp> followUps,
            List<Command> commands,
            MapOverlay overlay,
            TripProposal proposal,
            Object value) {
        public Outcome(
                List<Tab> tabs, List<String> warnings, List<FollowUp> followUps, MapOverlay overlay, Object value) {
            this(tabs, warnings, followUps, List.of(), overlay, TripProposal.NONE, value);
        }
    }

    private static final int MAX_OTHER_TIMETABLES = 3;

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

    /** Whether the work returns its best result so far when it is cancelled. */
    protected boolean keepsResultOnCancel() {
        return false;
    }

    protected String manualPage() {
        return Manual.pageOf(perspectiveId());
    }

    /** Further analyses, whose views stand behind this one's in its perspective. */
    protected List<Analysis> companions() {
        return List.of();
    }

    /** Has the analyses look at the timetable that a follow-up has added. */
    protected static Scope newestTimetable(Plan plan, Scope scope) {
        return scope.withTimetable(
                plan.getTimetables().get(plan.getTimetables().size() - 1).getName());
    }

    protected abstract void addSettings(SettingsForm form);

    /** Reads the settings on the UI thread. The work that is returned must not touch the plan. */
    protected abstract Dialogs.Work<Outcome> prepare(Plan plan, OperatingDay day) throws InputException;

    /** Further views, which stand under the map in its perspective. */
    protected List<String> viewsBelow() {
        return List.of();
    }

    /** The value of the active plan's last result of the analysis with that id. It may be out of date. */
    public static <T> Optional<T> lastValue(String id, Class<T> type) {
        return OpenPlans.active()
                .flatMap(session -> session.attached(id, AnalysisRun.class))
                .flatMap(AnalysisRun::result)
                .map(result -> type.cast(result.outcome().value()));
    }

    final String settingsViewId() {
        return id() + ".settings";
    }

    /** Up to three other timetables of the active plan on the same day and lines, as far as they run then. */
    protected static List<OperatingDay> otherTimetables(Plan plan, OperatingDay day) {
        Scope scope = OpenPlans.active().orElseThrow().scope();
        List<OperatingDay> others = new ArrayList<>();
        for (Timetable timetable : plan.getTimetables()) {
            if (others.size() < MAX_OTHER_TIMETABLES && !day.timetable().equals(Plans.firstText(timetable.getName()))) {
                try {
                    others.add(OperatingDay.of(
                            plan,
                            new Scope(
                                    Plans.firstText(timetable.getName()),
                                    day.day().date(),
                                    scope.modes(),
                                    scope.lines())));
                } catch (InputException e) {
                    // One without trips on that day has nothing to compare.
                    continue;
                }
            }
        }
        return others;
    }

    String resultViewId() {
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
            case "result" -> named(new ResultView(site -> this));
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
        List<Analysis> all =
                Stream.concat(Stream.of(this), companions().stream()).toList();
        IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.645f, layout.getEditorArea());
        all.forEach(each -> results.addView(each.resultViewId()));
        ContributedView.addPlaceholder(results);
        IFolderLayout settings = layout.createFolder("settings", IPageLayout.LEFT, 0.29f, layout.getEditorArea());
        all.forEach(each -> settings.addView(each.settingsViewId()));
        List<String> below = all.stream()
                .flatMap(each -> each.viewsBelow().stream())
                .filter(view -> PlatformUI.getWorkbench().getViewRegistry().find(view) != null)
                .toList();
        if (!below.isEmpty()) {
            below.forEach(layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, layout.getEditorArea())::addView);
        }
        Stream.concat(
                        below.stream(),
                        all.stream().flatMap(each -> Stream.of(each.settingsViewId(), each.resultViewId())))
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }
}

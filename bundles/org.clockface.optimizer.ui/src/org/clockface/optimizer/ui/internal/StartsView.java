package org.clockface.optimizer.ui.internal;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.Optimizer;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.report.ClockDials;
import org.clockface.report.Cell;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Palette;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.MarkPainter;
import org.clockface.ui.widgets.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** The start minutes to drag and to pin, beside the dials. Φ follows the pointer, and a pin has the rest optimized again. */
public final class StartsView extends ViewPart {
    private Label state;
    private Button reset;
    private Button apply;
    private Canvas canvas;
    private ScrolledComposite scroller;
    private Optimization shown;
    private ClockDials dials;
    private StartSliders sliders;
    private int[] starts;
    private int dragged = -1;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 2)
                .spacing(6, 2)
                .applyTo(parent);
        state = Controls.paragraph(parent, "");
        ((GridData) state.getLayoutData()).verticalAlignment = SWT.CENTER;
        reset = Controls.button(parent, Messages.Reset, this::reset);
        apply = Controls.button(parent, Messages.ApplyThese, this::apply);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 60).applyTo(scroller);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> update());
        MarkPainter painter = new MarkPainter(canvas, Theme.of(canvas));
        canvas.addPaintListener(event -> {
            event.gc.setBackground(painter.colour(Palette.PAPER));
            event.gc.fillRectangle(canvas.getClientArea());
            if (starts != null) {
                painter.paint(
                        event.gc,
                        sliders.draw(
                                IntSequence.of(starts), Settings.edits().pins().keySet()),
                        1);
                painter.paint(event.gc, dials().marks(), 1);
            }
        });
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> release());
        OpenPlans.followWhenShown(canvas, EnumSet.of(PlanSession.Change.RESULTS, PlanSession.Change.PLAN), () -> {
            if (Settings.result().orElse(null) != shown) {
                reset();
            }
            update();
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    private Drawing dials() {
        return dials.draw(
                IntSequence.of(starts),
                StartSliders.WIDTH,
                Math.max(1, scroller.getClientArea().width - StartSliders.WIDTH));
    }

    /** Without a valid timetable it still shows the pins, so that they can be freed. */
    private void reset() {
        shown = Settings.result().orElse(null);
        dragged = -1;
        starts = null;
        if (shown != null) {
            Problem problem = shown.derived().problem();
            dials = new ClockDials(problem, Optional.of(shown.derived()));
            sliders = new StartSliders(shown.derived(), dials);
            starts = shown.solution().isFound()
                    ? shown.solution().starts().stream().toArray()
                    : problem.journeys().stream()
                            .mapToInt(journey -> problem.pins().getOrDefault(journey.id(), 0))
                            .toArray();
        }
        update();
    }

    private void update() {
        OptionalDouble objective = starts == null
                ? OptionalDouble.empty()
                : Optimizer.objective(shown.derived().problem().withoutPins(), IntSequence.of(starts));
        state.setText(Dialogs.plain(starts == null ? Messages.NoSolution : describe(objective)));
        state.requestLayout();
        reset.setEnabled(starts != null && shown.solution().isFound());
        apply.setEnabled(objective.isPresent());
        scroller.setMinHeight(starts == null ? 0 : (int) Math.max(sliders.height(), dials().height()));
        canvas.redraw();
    }

    private String describe(OptionalDouble objective) {
        if (objective.isEmpty()) {
            return "⚠ " + Messages.Invalid + " "
                    + shown.derived()
                            .describe(Optimizer.broken(shown.derived().problem().withoutPins(), IntSequence.of(starts)))
                            .get(0);
        }
        double worse = objective.getAsDouble() - shown.solution().objective().orElse(objective.getAsDouble());
        return "Φ = " + Texts.fixed(objective.getAsDouble(), 3)
                + (Math.abs(worse) < 1e-9
                        ? ". " + Messages.DragNote
                        : " (" + Cell.signed(worse, 3).text() + ")");
    }

    private void press(Event event) {
        int journey = starts == null || event.button != 1 ? -1 : sliders.journeyAt(event.x, event.y);
        if (journey >= 0 && StartSliders.isOnPin(event.x)) {
            pin(journey, !isPinned(journey));
        } else if (journey >= 0 && StartSliders.isOnTrack(event.x)) {
            dragged = journey;
            drag(event);
        }
    }

    private void drag(Event event) {
        if (dragged >= 0 && starts[dragged] != sliders.stepAt(event.x)) {
            starts[dragged] = sliders.stepAt(event.x);
            update();
        }
    }

    /** A pinned start takes its pin along. */
    private void release() {
        int journey = dragged;
        dragged = -1;
        if (journey >= 0 && isPinned(journey)) {
            pin(journey, true);
        }
    }

    private boolean isPinned(int journey) {
        return Settings.edits()
                .pins()
                .containsKey(shown.derived().problem().journeys().get(journey).id());
    }

    private void pin(int journey, boolean isOn) {
        Problem problem = shown.derived().problem();
        Double minute = isOn ? Double.valueOf(problem.grid().minutes(starts[journey])) : null;
        OpenPlans.active()
                .ifPresent(session -> session.tryEdit(
                        Messages.Pin,
                        Settings.edit(edits ->
                                edits.withPin(problem.journeys().get(journey).id(), minute))));
    }

    private void apply() {
        Settings.apply(OpenPlans.active().orElseThrow(), shown.derived(), Messages.Adjusted, IntSequence.of(starts));
    }

    @Override
    public void setFocus() {
        canvas.forceFocus();
    }
}

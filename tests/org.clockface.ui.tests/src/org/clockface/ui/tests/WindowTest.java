package org.clockface.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.examples.Example;
import org.clockface.report.drawing.Mark;
import org.clockface.timetable.ui.internal.Diagram;
import org.clockface.timetable.ui.internal.DiagramView;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.ChartCanvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the window shows once, explains, and folds away. */
@ExtendWith(Workbench.class)
class WindowTest {
    private final Shell window = Workbench.window();

    @Test
    void theResultLeavesMapAndDialsToTheEditorAndExplainsEachFigure() throws Exception {
        Workbench.open(Example.TRAM_CITY.plan());
        Actions.execute("org.clockface.optimizer.run");
        Workbench.waitForText("proven optimal");
        Control overview = Widgets.showTab(window, "Optimization");
        assertFalse(Workbench.editor().viewer().overlay().isEmpty());
        assertEquals(0, Widgets.all(overview, ChartCanvas.class).count());
        assertEquals(
                7 * 3,
                Widgets.all(overview, Label.class)
                        .filter(label -> label.getToolTipText() != null
                                && label.getToolTipText().endsWith("."))
                        .count());
    }

    @Test
    void anEmptyFieldShowsTheValueInForce() throws Exception {
        Workbench.open(Example.TRAM_CITY.plan());
        Workbench.perspective("regularity");
        Widgets.showTab(window, "Overview");
        assertEquals("Wednesday", Widgets.field(window, "Day", Text.class).getMessage());
        assertTrue(Widgets.texts(window).contains("Next: check the proposed services"));
        assertFalse(Widgets.texts(window).contains("Regularity on the network"));
    }

    @Test
    void theDiagramShowsOneDirection() throws Exception {
        PlanSession session = Workbench.open(Example.TRAM_CITY.plan());
        DiagramView view = (DiagramView) Workbench.page().showView("org.clockface.timetable.diagram");
        session.select(List.of(Workbench.station("Airfield"), Workbench.station("Brickworks")));
        Workbench.settle();
        List<Set<Double>> slopes = new ArrayList<>();
        for (Diagram.Heading heading : List.of(Diagram.Heading.DOWN, Diagram.Heading.UP, Diagram.Heading.BOTH)) {
            view.show(heading);
            slopes.add(view.diagram().orElseThrow().draw(Set.of(), 0).marks().stream()
                    .filter(Mark.Segment.class::isInstance)
                    .map(Mark.Segment.class::cast)
                    .filter(line -> line.x1() != line.x2() && line.y1() != line.y2())
                    .map(line -> Math.signum(line.y2() - line.y1()))
                    .collect(Collectors.toSet()));
        }
        assertEquals(List.of(Set.of(1.0), Set.of(-1.0), Set.of(1.0, -1.0)), slopes);
    }

    @Test
    void eclipsesPropertiesViewKeepsTheSelectionWhileTheGridIsActive() throws Exception {
        PlanSession session = Workbench.open(Example.TRAM_CITY.plan());
        Workbench.page().showView("org.clockface.timetable.grid");
        session.select(List.of(Workbench.station("Opera")));
        Workbench.waitForText("Opera (station)");
        Control properties = ((PageBookView) Workbench.page().findView(IPageLayout.ID_PROP_SHEET))
                .getCurrentPage()
                .getControl();
        Widgets.enter(properties, "Name", "Theatre Royal");
        assertEquals(List.of(Workbench.station("Theatre Royal")), session.selection());
    }
}

package org.clockface.network.ui.internal.map;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clockface.model.Line;
import org.clockface.ui.plans.PlanSession;

/** The lines that the map of an open plan leaves out. */
public final class LineFilter {
    private final PlanSession session;
    private Set<Line> hidden = Set.of();

    private LineFilter(PlanSession session) {
        this.session = session;
    }

    public static LineFilter of(PlanSession session) {
        return session.attachment(LineFilter.class, LineFilter.class, () -> new LineFilter(session));
    }

    public boolean shows(Line line) {
        return !hidden.contains(line);
    }

    public long hiddenCount() {
        return hidden.stream().filter(session::holds).count();
    }

    public void show(Predicate<Line> isShown) {
        hidden = session.plan().getLines().stream().filter(isShown.negate()).collect(Collectors.toSet());
        session.fire(PlanSession.Change.VIEW);
    }
}

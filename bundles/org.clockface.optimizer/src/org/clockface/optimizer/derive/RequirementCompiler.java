package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.ConnectionData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Requirement;

/** Gathers a problem's requirements: the planner's, the plan's connections, and those that follow from the routes. */
final class RequirementCompiler {

    private final Grid grid;
    private final TimeWindow window;
    private final List<RouteGroup> groups;
    private final CallFinder finder;
    private final List<Requirement> compiled = new ArrayList<>();
    private final List<DerivedProblem.Handover> handovers = new ArrayList<>();

    RequirementCompiler(Grid grid, TimeWindow window, List<RouteGroup> groups) {
        this.grid = grid;
        this.window = window;
        this.groups = groups;

        finder = new CallFinder(groups);
    }

    /** One that is switched off is left out, so that it may name lines that are not there. */
    void add(String id, PlannerRequirement requirement, boolean isOn) throws InputException {
        try {
            if (isOn) {
                ratings(id, requirement)
                        .compile()
                        .forEach(made -> compiled.add(requirement.wish() ? made.asWish() : made));
            }
        } catch (InputException e) {
            throw new InputException("Requirement " + id + " (" + requirement.label() + "): " + e.getMessage(), e);
        }
    }

    /**
     * Makes a wish of each of the day's connections, in the part that covers most of the window. An operator lists more
     * of them than one periodic timetable can keep. Returns why any is not used.
     */
    List<String> addConnections(List<ConnectionData> connections) {
        ToIntFunction<ConnectionData> overlap =
                each -> Math.min(each.end(), window.to()) - Math.max(each.start(), window.from());
        Map<String, ConnectionData> byCode = connections.stream()
                .filter(each -> overlap.applyAsInt(each) > 0)
                .collect(Collectors.toMap(
                        ConnectionData::code,
                        each -> each,
                        BinaryOperator.maxBy(Comparator.comparingInt(overlap)),
                        LinkedHashMap::new));
        List<String> unused = new ArrayList<>();
        byCode.forEach((code, connection) -> {
            List<Rules.Stop> arrivals = finder.stops(connection.feeder(), true);
            List<Rules.Stop> departures = finder.stops(connection.onward(), false);
            if (arrivals.isEmpty() || departures.isEmpty()) {
                unused.add(
                        "The connection " + code + " is not used, since its lines do not call there in this problem.");
                return;
            }
            PlannerRequirement wanted = PlannerRequirement.between(
                    PlannerRequirement.Kind.WARRANTED_CONNECTION,
                    named(arrivals.get(0)),
                    named(departures.get(0)),
                    connection.leastSeconds() / 60.0,
                    connection.mostSeconds() == 0
                            ? null
                            : Double.valueOf(Math.max(0, connection.mostSeconds() - connection.leastSeconds()) / 60.0));
            ratings("connection:" + code, wanted)
                    .connect(arrivals, departures)
                    .forEach(made -> compiled.add(made.asWish()));
        });
        return unused;
    }

    private RequirementRatings ratings(String id, PlannerRequirement wanted) {
        return new RequirementRatings(id, wanted, grid, window, finder, handovers);
    }

    private static PlannerRequirement.Call named(Rules.Stop stop) {
        VariantData variant = stop.route().variant();
        return new PlannerRequirement.Call(
                variant.line().label(),
                variant.station(variant.lastCall()).name(),
                stop.station().name());
    }

    /** The derived requirements, then the planner's. */
    List<Requirement> withDerived() {
        return Stream.concat(new DerivedRequirements(grid).of(groups, handovers).stream(), compiled.stream())
                .toList();
    }

    List<DerivedProblem.Handover> handovers() {
        return handovers;
    }
}

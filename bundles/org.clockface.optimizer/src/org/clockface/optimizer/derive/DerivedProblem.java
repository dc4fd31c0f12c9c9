package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.maintenance.BlockChains;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.Solution;
import org.clockface.optimizer.problem.Conflict;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;
import org.clockface.report.Cell;

/**
 * A periodic problem made from a real day, and the way back to a timetable.
 *
 * @param groups all directions, those left out included
 * @param switchedOff the requirements that the planner does without
 * @param handovers where the planner says which trip a vehicle runs next
 * @param proposedInterval in minutes, whatever was asked for
 * @param assumptions what was assumed and what was left out
 */
public record DerivedProblem(
        OperatingDay day,
        TimeWindow window,
        Problem problem,
        List<RouteGroup> groups,
        List<Requirement> switchedOff,
        List<Handover> handovers,
        double proposedInterval,
        List<String> assumptions) {
    /** Minutes between a vehicle's arrival and its return, as in Ullrich, Lückerath and Speckenmeyer (2013). */
    public static final int TURNING_MINUTES = 2;

    /** An interval fits where it changes the number of trips by less than this factor. */
    private static final double MISFIT = 1.5;

    /** The vehicle of one route runs the other's first trip that leaves so long after its arrival. */
    public record Handover(String from, String to, int leastSeconds) {}

    public DerivedProblem {
        groups = List.copyOf(groups);
        switchedOff = List.copyOf(switchedOff);
        handovers = List.copyOf(handovers);
        assumptions = List.copyOf(assumptions);
    }

    public static DerivedProblem of(OperatingDay day, OptimizerSettings settings) throws InputException {
        settings.validate();
        ProblemEdits edits = settings.edits();
        RouteChoice choice = new RouteChoice(day, settings);
        List<PeriodicRoute> routes = choice.groups().stream()
                .flatMap(group -> group.routes().stream())
                .toList();
        List<String> assumptions = new ArrayList<>(choice.assumptions());
        RequirementCompiler compiler = new RequirementCompiler(choice.grid(), settings.window(), choice.groups());
        for (int i = 0; i < edits.requirements().size(); i++) {
            String id = ProblemEdits.OWN + (i + 1);
            compiler.add(id, edits.requirements().get(i), !edits.without().contains(id));
        }
        assumptions.addAll(compiler.addConnections(day.connections()));
        Map<Boolean, List<Requirement>> isOff = Stream.concat(
                        compiler.withDerived().stream(), Requirement.numbered(edits.rated()).stream())
                .collect(
                        Collectors.partitioningBy(requirement -> edits.without().contains(requirement.id())));
        Map<String, Integer> pins = new HashMap<>();
        for (Map.Entry<String, Double> pin : edits.pins().entrySet()) {
            if (routes.stream().anyMatch(route -> route.id().equals(pin.getKey()))) {
                pins.put(
                        pin.getKey(),
                        Math.floorMod(
                                choice.grid().step(pin.getValue(), "The pin of " + pin.getKey()),
                                choice.grid().steps()));
            } else {
                assumptions.add("The pin of " + pin.getKey() + " is not used, since there is no such variant here.");
            }
        }
        edits.without().stream()
                .filter(id -> !id.startsWith(ProblemEdits.OWN)
                        && isOff.get(true).stream()
                                .noneMatch(requirement -> requirement.id().equals(id)))
                .forEach(id -> assumptions.add("There is no requirement " + id + " to do without."));
        Problem problem = new Problem(
                choice.grid().steps(),
                choice.grid().stepsPerMinute(),
                settings.alpha(),
                routes.stream().map(PeriodicRoute::toVariant).toList(),
                isOff.get(false),
                pins);
        problem.validate();
        return new DerivedProblem(
                day,
                settings.window(),
                problem,
                choice.groups(),
                isOff.get(true),
                compiler.handovers(),
                choice.proposedInterval(),
                assumptions);
    }

    /** One for each of the problem's variants, in their order. */
    public List<PeriodicRoute> routes() {
        return groups.stream().flatMap(group -> group.routes().stream()).toList();
    }

    public DerivedProblem noting(String assumption) {
        return new DerivedProblem(
                day,
                window,
                problem,
                groups,
                switchedOff,
                handovers,
                proposedInterval,
                Stream.concat(Stream.of(assumption), assumptions.stream()).toList());
    }

    /** Why the interval does not suit the timetable; empty where it does. */
    public Optional<String> misfit() {
        double today = groups.stream()
                .filter(group -> !group.routes().isEmpty())
                .mapToDouble(group -> 60 / group.headway())
                .sum();
        double planned = problem.variants().size() * 60 / problem.grid().interval();
        return today > 0 && planned > MISFIT * today && problem.grid().interval() < proposedInterval
                ? Optional.of("The interval does not fit: each line runs at least once in it, which makes "
                        + Cell.format(planned, 0) + " trips an hour where there are " + Cell.format(today, 0)
                        + " today.")
                : Optional.empty();
    }

    /** Gives the name of a platform's station for its id. */
    public UnaryOperator<String> platformNames() {
        Map<String, String> names = day.points().stream()
                .filter(point -> point.station() != null)
                .collect(
                        Collectors.toMap(PointData::id, point -> point.station().name()));
        return id -> names.getOrDefault(id, id);
    }

    /** A sentence each. */
    public List<String> describe(List<Conflict> conflicts) {
        UnaryOperator<String> names = platformNames();
        return conflicts.stream()
                .map(conflict -> conflict.describe(problem, names))
                .toList();
    }

    /** The trips that start in the window, with blocks. Starts count from the start of the window. */
    public OperatingDay rollOut(String name, IntSequence starts) {
        Grid grid = problem.grid();
        int turning = 60 * TURNING_MINUTES;
        List<PeriodicRoute> routes = routes();
        List<BlockChains.Leg<TripData>> legs = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            PeriodicRoute route = routes.get(i);
            String line = route.variant().line().label();
            Optional<Handover> onward = handovers.stream()
                    .filter(handover -> handover.from().equals(route.id()))
                    .findFirst();
            Object from = handovers.stream().anyMatch(handover -> handover.to().equals(route.id()))
                    ? route.id()
                    : List.of(line, route.origin());
            int number = 1;
            for (int start = window.from() + grid.stepSeconds() * starts.get(i);
                    start < window.to();
                    start += grid.seconds()) {
                String code = route.id() + "#" + number++;
                TripData trip =
                        new TripData(code, code, code, route.variant(), route.timing(), start, "", route.vehicle());
                legs.add(new BlockChains.Leg<>(
                        trip,
                        from,
                        start,
                        onward.<Object>map(Handover::to).orElse(List.of(line, route.destination())),
                        trip.end() + onward.map(Handover::leastSeconds).orElse(turning)));
            }
        }
        List<TripData> trips = new ArrayList<>();
        for (List<TripData> chain : BlockChains.firstInFirstOut(legs, 0, grid.seconds())) {
            chain.forEach(trip -> trips.add(trip.inBlock("block " + chain.get(0).id())));
        }
        return day.withTrips(name, trips);
    }

    public int vehiclesNeeded(IntSequence starts) {
        return rollOut("", starts).peakVehicles();
    }

    /** Puts first the timetable that needs the fewest vehicles. */
    public Solution preferFewerVehicles(Solution solution) {
        Map<IntSequence, Integer> vehicles =
                solution.timetables().stream().collect(Collectors.toMap(starts -> starts, this::vehiclesNeeded));
        return solution.withTimetables(solution.timetables().stream()
                .sorted(Comparator.comparing(vehicles::get))
                .toList());
    }
}

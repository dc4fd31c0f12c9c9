package org.clockface.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clockface.model.edit.BlockChains;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.internal.DerivedRequirements;
import org.clockface.optimizer.internal.RouteChoice;

/**
 * A periodic problem made from a real day, and the way back to a timetable.
 *
 * @param routes one for each of the problem's variants, in their order
 * @param assumptions what was assumed and what was left out
 */
public record DerivedProblem(
        OperatingDay day, TimeWindow window, Problem problem, List<PeriodicRoute> routes, List<String> assumptions) {
    /** Minutes between a vehicle's arrival and its return, as in Ullrich, Lückerath and Speckenmeyer (2013). */
    public static final int TURNING_MINUTES = 2;

    public DerivedProblem {
        routes = List.copyOf(routes);
        assumptions = List.copyOf(assumptions);
    }

    public static DerivedProblem of(OperatingDay day, OptimizerSettings settings) throws InputException {
        settings.validate();
        RouteChoice choice = new RouteChoice(day, settings.window(), settings.interval());
        List<PeriodicRoute> routes =
                choice.byDirection().stream().flatMap(List::stream).toList();
        Problem problem = new Problem(
                        choice.interval(),
                        settings.alpha(),
                        routes.stream().map(PeriodicRoute::toVariant).toList(),
                        new DerivedRequirements(choice.interval()).of(choice.byDirection()))
                .withRequirements(settings.requirements());
        problem.validate();
        return new DerivedProblem(day, settings.window(), problem, routes, choice.assumptions());
    }

    /** The trips that start in the window, with blocks. Start minutes count from the start of the window. */
    public OperatingDay rollOut(String name, IntSequence starts) {
        List<BlockChains.Leg<TripData>> legs = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            PeriodicRoute route = routes.get(i);
            String line = route.variant().line().label();
            int number = 1;
            for (int start = window.from() + 60 * starts.get(i);
                    start < window.to();
                    start += 60 * problem.interval()) {
                String code = route.id() + "#" + number++;
                TripData trip =
                        new TripData(code, code, code, route.variant(), route.timing(), start, "", route.vehicle());
                legs.add(new BlockChains.Leg<>(
                        trip, List.of(line, route.origin()), start, List.of(line, route.destination()), trip.end()));
            }
        }
        List<TripData> trips = new ArrayList<>();
        for (List<TripData> chain :
                BlockChains.firstInFirstOut(legs, 60 * TURNING_MINUTES, 60 * (TURNING_MINUTES + problem.interval()))) {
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

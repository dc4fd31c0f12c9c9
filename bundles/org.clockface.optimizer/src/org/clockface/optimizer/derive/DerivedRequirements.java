package org.clockface.optimizer.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.model.days.SingleTrack;
import org.clockface.model.text.Texts;
import org.clockface.optimizer.internal.Messages;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Requirement;

/** The requirements that follow from the routes themselves: core lines, turning points and single tracks. */
final class DerivedRequirements {
    /** A route that ends where another of its line starts. */
    record Turn(Rules.Stop arriving, Rules.Stop leaving) {}

    private final Grid grid;
    private final Rules rules;
    private final List<Requirement> requirements = new ArrayList<>();

    DerivedRequirements(Grid grid) {
        this.grid = grid;
        rules = new Rules(grid);
    }

    /** The routes that the planner has given a next or a previous trip get no turning point. */
    List<Requirement> of(List<RouteGroup> groups, List<DerivedProblem.Handover> handovers) {
        groups.stream().map(RouteGroup::routes).forEach(this::addCoreLines);
        List<PeriodicRoute> routes =
                groups.stream().flatMap(group -> group.routes().stream()).toList();
        int turning = 60 * DerivedProblem.TURNING_MINUTES;
        for (Turn turn : grid.seconds() <= turning ? List.<Turn>of() : turns(routes)) {
            String from = turn.arriving().route().id();
            String to = turn.leaving().route().id();
            if (handovers.stream()
                    .noneMatch(handover ->
                            handover.from().equals(from) || handover.to().equals(to))) {
                requirements.add(rules.rate(
                        "turn:" + from,
                        turn.arriving(),
                        turn.leaving(),
                        Texts.format(
                                Messages.TurningPointReturnsAsAt,
                                from,
                                to,
                                turn.leaving().station().name()),
                        seconds -> seconds < turning ? 0 : 1));
            }
        }
        addSingleTracks(routes);
        return requirements;
    }

    /** The further routes of a direction divide the main one's interval evenly. */
    private void addCoreLines(List<PeriodicRoute> direction) {
        for (int i = 1; i < direction.size(); i++) {
            int place = i;
            PeriodicRoute core = direction.get(i);
            firstShared(direction.get(0), core)
                    .ifPresent(stops -> requirements.add(rules.core(
                            "core:" + core.id(),
                            stops.get(0),
                            stops.get(1),
                            place,
                            direction.size(),
                            Texts.format(
                                    Messages.CoreLineBetweenTrips,
                                    core.id(),
                                    direction.get(0).id(),
                                    stops.get(1).station().name()))));
        }
    }

    /** The two at the first station of the second from which both go on to the same next one. */
    static Optional<List<Rules.Stop>> firstShared(PeriodicRoute main, PeriodicRoute core) {
        return IntStream.range(0, core.variant().lastCall())
                .boxed()
                .flatMap(call -> IntStream.range(0, main.variant().lastCall())
                        .filter(other -> main.variant()
                                        .station(other)
                                        .equals(core.variant().station(call))
                                && main.variant()
                                        .station(other + 1)
                                        .equals(core.variant().station(call + 1)))
                        .mapToObj(other -> List.of(new Rules.Stop(main, other), new Rules.Stop(core, call))))
                .findFirst();
    }

    /** Pairs each route with one of its line that starts where it ends. A ring needs no turning. */
    static List<Turn> turns(List<PeriodicRoute> routes) {
        List<PeriodicRoute> turning = routes.stream()
                .filter(route -> !route.origin().equals(route.destination()))
                .toList();
        List<PeriodicRoute> free = new ArrayList<>(turning);
        List<Turn> turns = new ArrayList<>();
        for (PeriodicRoute arriving : turning) {
            free.stream()
                    .filter(route -> route.origin().equals(arriving.destination())
                            && route.variant()
                                    .line()
                                    .label()
                                    .equals(arriving.variant().line().label()))
                    .min(Comparator.comparing(route -> !route.destination().equals(arriving.origin())))
                    .ifPresent(leaving -> {
                        free.remove(leaving);
                        turns.add(new Turn(
                                new Rules.Stop(arriving, arriving.variant().lastCall()), new Rules.Stop(leaving, 0)));
                    });
        }
        return turns;
    }

    private void addSingleTracks(List<PeriodicRoute> routes) {
        record Use(PeriodicRoute route, SingleTrack track) {
            Rules.Passage passage() {
                return new Rules.Passage(
                        route, track.fromCall(), track.entered(route.timing()), track.left(route.timing()));
            }
        }
        List<Use> uses = routes.stream()
                .flatMap(route -> SingleTrack.of(route.variant()).stream().map(track -> new Use(route, track)))
                .toList();
        for (int i = 0; i < uses.size(); i++) {
            Use first = uses.get(i);
            uses.stream()
                    .skip(i + 1L)
                    .filter(second -> first.track().opposes(second.track()))
                    .forEach(second -> requirements.add(rules.opposing(
                            Requirement.TRACK + first.route().id() + ":"
                                    + first.track().fromCall() + ":"
                                    + second.route().id(),
                            first.passage(),
                            second.passage(),
                            0,
                            Texts.format(
                                    Messages.SingleTrackAnd,
                                    first.route().id(),
                                    second.route().id(),
                                    first.track().describe()))));
        }
    }
}

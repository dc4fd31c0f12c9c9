package org.clockface.optimizer.derive;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.StationData;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Requirement;

/** Makes requirements from rules on seconds. */
final class Rules {
    /** A route at one of its calls. */
    record Stop(PeriodicRoute route, int call) {
        Requirement.CallRef ref() {
            return route.call(call);
        }

        int dwell() {
            return route.timing().dwellSeconds(call);
        }

        StationData station() {
            return route.variant().station(call);
        }
    }

    /** A route on a single track that begins at or after a call, between two times from the route's start. */
    record Passage(PeriodicRoute route, int from, int entered, int left) {
        /** From its departure at one call to its arrival at a later one. */
        static Passage between(PeriodicRoute route, int from, int to) {
            return new Passage(
                    route,
                    from,
                    route.timing().departures().get(from),
                    route.timing().arrivals().get(to));
        }

        int seconds() {
            return left - entered;
        }

        int approach() {
            return entered - route.timing().departures().get(from);
        }
    }

    private final Grid grid;

    Rules(Grid grid) {
        this.grid = grid;
    }

    /** The rule gets the seconds from one departure to the next of the other, or without a first from the window's start. */
    Requirement rate(String id, Stop from, Stop to, String description, IntUnaryOperator rule) {
        return new Requirement(
                from == null ? null : from.ref(),
                to.ref(),
                IntStream.range(0, grid.steps())
                        .map(step -> rule.applyAsInt(step * grid.stepSeconds()))
                        .boxed()
                        .toList(),
                description,
                id);
    }

    /** How many seconds the time lies outside the range, in whichever interval comes nearest. */
    int beyond(int seconds, int least, int most) {
        int past = Math.floorMod(seconds - least, grid.seconds());
        return past <= most - least ? 0 : Math.min(past - (most - least), grid.seconds() - past);
    }

    /** The core line at its place among so many trips of the interval. For 2 in 8 minutes: 0 0 2 1 1 1 2 0. */
    Requirement core(String id, Stop main, Stop core, int place, int trips, String description) {
        double spacing = (double) grid.seconds() / trips;
        return rate(id, main, core, description, seconds -> {
            double distance = Math.abs(seconds - place * spacing);
            return distance <= Math.max(grid.stepSeconds() / 2.0, spacing / 4) ? 1 : distance <= spacing / 2 ? 2 : 0;
        });
    }

    /** Neither leaves before the other has arrived, and the margin has passed. Without a margin, leaving just then is tolerable. */
    Requirement opposing(String id, Passage first, Passage second, int margin, String description) {
        return rate(
                id,
                new Stop(first.route(), first.from()),
                new Stop(second.route(), second.from()),
                description,
                gap -> {
                    int seconds = Math.floorMod(gap + second.approach() - first.approach(), grid.seconds());
                    int room = Math.min(seconds - first.seconds(), grid.seconds() - seconds - second.seconds());
                    return room < margin ? 0 : room == 0 ? 2 : 1;
                });
    }
}

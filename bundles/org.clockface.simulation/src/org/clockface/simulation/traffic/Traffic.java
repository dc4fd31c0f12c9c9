package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.clockface.model.snapshot.PointData;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * One run of all vehicles together. Each always follows a drive that ends at a safe place: its next platform, a gate
 * that it has not been given, or behind the vehicle ahead. It asks for a gate at the moment it would have to brake.
 */
public final class Traffic {
    /** Sees every move. */
    public interface Observer {
        Observer NONE = (duty, from, to, motion) -> {};

        /** The trip was on the network between the two times, and moved as the motion says. */
        void moved(Duty duty, double from, double to, Motion motion);

        default void arrived(Duty duty, int call, double time) {}
    }

    /** A driver who follows a moving vehicle looks again after no less than this. */
    private static final double REACTION_SECONDS = 1;

    /** A standing vehicle does not set off for less than this. */
    private static final double LEAST_STEP_METRES = 0.01;

    private static final int EVENTS_BETWEEN_CANCEL_CHECKS = 1 << 16;

    private final Scenario scenario;
    private final RunOutcome outcome;
    private final Observer observer;
    private final Occupancy occupancy;
    private final EventQueue queue;
    private final Tram[] trams;
    private final double[] observedUpTo;
    private final Tram[] lastOnLink;
    private final double[] lastLinkStart;
    private final List<Tram> woken = new ArrayList<>();
    private double now;

    public Traffic(Scenario scenario, RunOutcome outcome, Observer observer) {
        this.scenario = scenario;
        this.outcome = outcome;
        this.observer = observer;
        occupancy = new Occupancy(scenario.network());
        trams = new Tram[scenario.duties().size()];
        observedUpTo = new double[trams.length];
        queue = new EventQueue(trams.length);
        lastOnLink = new Tram[scenario.day().links().size()];
        lastLinkStart = new double[lastOnLink.length];
    }

    /** Fills in the outcome's delays and waiting, and who is stuck. */
    public void run(BooleanSupplier isCancelled) {
        for (Duty duty : scenario.duties()) {
            if (duty.isFirst()) {
                prepare(duty, 0);
            }
        }
        int events = 0;
        while (!queue.isEmpty()) {
            Tram tram = trams[queue.firstDuty()];
            if (events++ % EVENTS_BETWEEN_CANCEL_CHECKS == 0 && isCancelled.getAsBoolean()) {
                throw new OperationCanceledException();
            }
            now = queue.firstTime();
            act(tram);
            schedule(tram);
            serveWoken();
        }
        Arrays.stream(trams)
                .filter(tram -> tram != null && tram.step != Tram.Step.GONE)
                .sorted(Comparator.comparingDouble(tram -> tram.motion.endTime()))
                .map(this::describeStuck)
                .forEach(outcome.stuck()::add);
    }

    private Tram prepare(Duty duty, double vehicleReady) {
        Tram tram = new Tram(
                duty, new Disturbances(scenario.settings(), outcome.run(), duty.trip()), duty.leaves(0, vehicleReady));
        trams[duty.index()] = tram;
        schedule(tram);
        return tram;
    }

    private void schedule(Tram tram) {
        double due = tram.stepTime < tram.releaseTime ? tram.stepTime : tram.releaseTime;
        queue.schedule(tram.duty.index(), due > now ? due : now);
    }

    private void act(Tram tram) {
        if (tram.releaseTime <= now) {
            occupancy.release(tram, tram.route.releases[tram.nextRelease++].resource(), woken);
            tram.updateReleaseTime();
            return;
        }
        switch (tram.step) {
            case DEPART -> ask(tram);
            case LOOK -> look(tram);
            case ARRIVE -> arrive(tram, now);
            case LEAVE -> leave(tram);
            default -> throw new IllegalStateException("No event is due for " + tram.describePlace());
        }
    }

    /** First come, first served. */
    private void serveWoken() {
        if (woken.isEmpty()) {
            return;
        }
        woken.sort(Comparator.comparingDouble(tram -> tram.askedAt));
        for (Tram tram : woken) {
            countWaiting(tram, tram.wanted, now - tram.waitingSince);
            tryGate(tram);
            schedule(tram);
        }
        woken.clear();
    }

    private void countHold(Tram tram, int resource, int before) {
        if (resource != before && scenario.measures(tram.duty, tram.call)) {
            outcome.waits()[scenario.network().place(resource)]++;
        }
    }

    /** Waiting belongs to the departure that it follows or delays. */
    private void countWaiting(Tram tram, int resource, double seconds) {
        if (scenario.measures(tram.duty, tram.call)) {
            int place = scenario.network().place(resource);
            outcome.waitingSeconds()[place] += seconds;
            outcome.encounters()
                    .merge(
                            new RunOutcome.Encounter(
                                    place, tram.duty.trip().variant().line().label(), tram.waitsFor.label()),
                            seconds,
                            Double::sum);
        }
    }

    /** Counts the time that the vehicle has stood behind the one ahead since it last looked. */
    private void countQueueing(Tram tram) {
        double stood = now - Math.max(tram.waitingSince, tram.motion.endTime());
        if (stood > 0) {
            countHold(tram, tram.queuesFor, tram.hasStoodFor);
            countWaiting(tram, tram.queuesFor, stood);
            tram.hasStoodFor = tram.queuesFor;
        }
        tram.queuesFor = Infrastructure.NONE;
    }

    private void ask(Tram tram) {
        tram.askedAt = now;
        tryGate(tram);
    }

    private void tryGate(Tram tram) {
        Gate gate = tram.route.gates[tram.nextGate];
        int before = tram.wanted;
        boolean isAlone = scenario.settings().unlimitedCapacity();
        tram.wanted = isAlone ? Infrastructure.NONE : occupancy.takeOrWait(tram, gate.resources());
        if (tram.wanted != Infrastructure.NONE) {
            countHold(tram, tram.wanted, before);
            tram.waitingSince = now;
            tram.waitsFor =
                    occupancy.holder(tram.wanted, tram).duty.trip().variant().line();
            next(tram, Tram.Step.WAIT, Double.POSITIVE_INFINITY);
            return;
        }
        if (tram.nextGate++ == 0) {
            observedUpTo[tram.duty.index()] = now;
        }
        while (!isAlone && tram.linksEntered < gate.linksEntered()) {
            joinLine(tram, tram.linksEntered++);
        }
        look(tram);
    }

    private void joinLine(Tram tram, int step) {
        int link = tram.route.links[step];
        Tram ahead = lastOnLink[link];
        if (ahead != null && ahead != tram && ahead.step != Tram.Step.GONE) {
            tram.leaders.add(new Tram.Leader(ahead, step, tram.route.linkStarts[step] - lastLinkStart[link]));
        }
        lastOnLink[link] = tram;
        lastLinkStart[link] = tram.route.linkStarts[step];
    }

    private void look(Tram tram) {
        if (tram.queuesFor != Infrastructure.NONE) {
            countQueueing(tram);
        }
        Route route = tram.route;
        boolean gateAhead = tram.hasGateAhead();
        double goal = gateAhead ? route.gates[tram.nextGate].position() : route.stops[tram.call + 1];
        double sight = tram.leaders.isEmpty() ? Double.POSITIVE_INFINITY : tram.sightLimit(now, berthsFrom(tram));
        // A gate is asked for only once the vehicle ahead is through it.
        boolean isFree = sight > goal + (gateAhead ? LEAST_STEP_METRES : -Motion.TOLERANCE);
        double target = isFree ? goal : Math.min(goal, sight);
        if (target > tram.motion.endPosition() + (isFree ? 0 : LEAST_STEP_METRES)) {
            drive(tram, target);
        }
        if (!isFree) {
            follow(tram);
        } else if (!gateAhead && tram.call + 2 < route.stops.length) {
            // Nothing can come between it and the platform now, which saves an event.
            arrive(tram, Math.max(now, tram.motion.endTime()));
        } else if (!gateAhead) {
            next(tram, Tram.Step.ARRIVE, tram.motion.endTime());
        } else if (tram.motion.brakingTime() > now) {
            next(tram, Tram.Step.LOOK, tram.motion.brakingTime());
        } else {
            ask(tram);
        }
    }

    /** Where the next platform begins, if the vehicle has been given one of its several berths. */
    private double berthsFrom(Tram tram) {
        PointData platform = tram.duty.trip().variant().calls().get(tram.call + 1);
        return tram.hasGateAhead() || scenario.network().capacity(platform.index()) <= 1
                ? Double.POSITIVE_INFINITY
                : tram.route.stops[tram.call + 1] - scenario.network().longestVehicle(platform) - Route.MARGIN;
    }

    private void follow(Tram tram) {
        // A queue waits for what its head waits for, or else for the next platform.
        Tram ahead = tram.obstacle;
        tram.queuesFor = ahead.wanted != Infrastructure.NONE
                ? ahead.wanted
                : ahead.queuesFor != Infrastructure.NONE
                        ? ahead.queuesFor
                        : tram.duty.trip().variant().calls().get(tram.call + 1).index();
        tram.waitsFor = ahead.duty.trip().variant().line();
        tram.waitingSince = now;
        if (tram.obstacle.motion.endTime() > now) {
            next(tram, Tram.Step.LOOK, Math.max(tram.motion.brakingTime(), now + REACTION_SECONDS));
        } else {
            tram.obstacle.followers.add(tram);
            next(tram, Tram.Step.WAIT, Double.POSITIVE_INFINITY);
        }
    }

    private void drive(Tram tram, double target) {
        if (now >= tram.motion.endTime()) {
            if (tram.starts == 0) {
                outcome.delays()[tram.duty.firstDeparture() + tram.call] =
                        now - tram.duty.trip().departure(tram.call);
            }
            boolean dawdles = tram.chance.dawdles(tram.call, tram.starts++);
            tram.acceleration = tram.route.vehicle.acceleration()
                    / (dawdles ? scenario.settings().driving().dawdleFactor() : 1);
        }
        observe(tram);
        tram.motion.plan(now, target, tram.route.profile, tram.acceleration);
        tram.updateReleaseTime();
        wakeFollowers(tram);
    }

    private void observe(Tram tram) {
        observer.moved(tram.duty, observedUpTo[tram.duty.index()], now, tram.motion);
        observedUpTo[tram.duty.index()] = now;
    }

    private void wakeFollowers(Tram tram) {
        for (Tram follower : tram.followers) {
            next(follower, Tram.Step.LOOK, now);
            schedule(follower);
        }
        tram.followers.clear();
    }

    private void arrive(Tram tram, double time) {
        Duty duty = tram.duty;
        outcome.arrivals()[duty.firstDeparture() + tram.call] = time;
        tram.call++;
        tram.starts = 0;
        tram.hasStoodFor = Infrastructure.NONE;
        observer.arrived(duty, tram.call, time);
        double doorsClosed = time + tram.chance.dwell(tram.route, tram.call);
        if (tram.call < duty.trip().variant().lastCall()) {
            next(tram, Tram.Step.DEPART, duty.leaves(tram.call, doorsClosed));
        } else if (duty.next() == Infrastructure.NONE) {
            next(tram, Tram.Step.LEAVE, doorsClosed);
        } else {
            next(
                    tram,
                    Tram.Step.LEAVE,
                    Math.min(
                            doorsClosed,
                            prepare(scenario.duties().get(duty.next()), now + duty.turnaround()).stepTime));
        }
    }

    private void leave(Tram tram) {
        observe(tram);
        while (tram.nextRelease < tram.route.releases.length) {
            occupancy.release(tram, tram.route.releases[tram.nextRelease++].resource(), woken);
        }
        tram.updateReleaseTime();
        next(tram, Tram.Step.GONE, Double.POSITIVE_INFINITY);
        tram.leaders.clear();
        wakeFollowers(tram);
    }

    private static void next(Tram tram, Tram.Step step, double time) {
        tram.step = step;
        tram.stepTime = time;
    }

    private String describeStuck(Tram tram) {
        return tram.describePlace() + " and waits for "
                + (tram.wanted == Infrastructure.NONE
                        ? tram.obstacle.duty.trip().describe()
                        : scenario.network().name(tram.wanted));
    }
}

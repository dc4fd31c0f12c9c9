package org.clockface.core.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.snapshot.VehicleData;
import org.clockface.simulation.traffic.Motion;
import org.clockface.simulation.traffic.SimulatedTrip;
import org.clockface.simulation.traffic.Traffic;

/** Samples where every tram is, each second, and checks from those positions alone that the rules of the road hold. */
final class TrafficWatch implements Traffic.Observer {
    private static final double SLACK = 1e-4;

    /** The part of a link that a tram covers, in metres from the link's start. */
    private record Cover(SimulatedTrip simulated, LinkData link, double tail, double head) {}

    private final Map<Long, List<Cover>> bySecond = new HashMap<>();
    private final Map<SimulatedTrip, Deque<Double>> recent = new IdentityHashMap<>();
    private final Map<VariantData, double[]> stops = new HashMap<>();
    private final Map<SimulatedTrip, Double> reached = new IdentityHashMap<>();

    @Override
    public void moved(SimulatedTrip simulated, double from, double to, Motion motion) {
        reached.put(simulated, motion.positionAt(to));
        for (long second = (long) Math.ceil(from); second < to; second++) {
            double head = motion.positionAt(second);
            // Street running takes its times from measurements, and not from the vehicle or the clock.
            if (simulated.course() == null) {
                checkPhysics(simulated, head);
                checkNotEarly(simulated.trip(), second, head);
            }
            double start = 0;
            for (LinkData link : simulated.trip().variant().links()) {
                double tail = head - simulated.trip().vehicle().length();
                if (head > start + SLACK && tail < start + link.length() - SLACK) {
                    bySecond.computeIfAbsent(second, key -> new ArrayList<>())
                            .add(new Cover(simulated, link, tail - start, head - start));
                }
                start += link.length();
            }
        }
    }

    private void checkPhysics(SimulatedTrip simulated, double head) {
        Deque<Double> last = recent.computeIfAbsent(simulated, key -> new ArrayDeque<>());
        VehicleData vehicle = simulated.trip().vehicle();
        if (last.size() == 2) {
            double speed = head - last.getLast();
            double change = speed - (last.getLast() - last.removeFirst());
            assertTrue(
                    speed >= -SLACK && speed <= simulated.route().topSpeed() / 3.6 + SLACK,
                    () -> "speed " + speed + " of " + simulated.trip().describe());
            assertTrue(
                    change <= vehicle.acceleration() + SLACK && change >= -vehicle.braking() - SLACK,
                    () -> "acceleration " + change + " of " + simulated.trip().describe());
        }
        last.add(head);
    }

    void check(OperatingDay day) {
        assertEquals(day.trips().size(), reached.size());
        reached.forEach((simulated, metres) -> assertEquals(
                simulated.trip().variant().links().stream()
                        .mapToDouble(LinkData::length)
                        .sum(),
                metres,
                SLACK));
        bySecond.forEach((second, covers) -> {
            for (Cover one : covers) {
                covers.stream()
                        .filter(other -> other.simulated() != one.simulated())
                        .forEach(other -> checkApart(second, one, other));
            }
        });
    }

    private static void checkApart(long second, Cover one, Cover other) {
        Supplier<String> which =
                () -> "at " + second + ": " + one.simulated().trip().describe() + " and "
                        + other.simulated().trip().describe() + " before "
                        + one.link().to().name();
        assertFalse(one.link().id().equals(other.link().singleTrackWith()), which);
        boolean isSingleBerth = one.link().to().capacity() == 1;
        if (one.link().index() == other.link().index()
                && isSingleBerth
                && one.link().from().capacity() == 1) {
            assertTrue(one.head() <= other.tail() + SLACK || other.head() <= one.tail() + SLACK, which);
        }
        if (one.link().to().index() == other.link().to().index() && isSingleBerth) {
            assertFalse(
                    one.head() >= one.link().length() - SLACK
                            && other.head() >= other.link().length() - SLACK,
                    which);
        }
    }

    private void checkNotEarly(TripData trip, long second, double head) {
        int call = 0;
        while (call < trip.variant().lastCall() && trip.departure(call) < second) {
            call++;
        }
        assertTrue(
                head <= metresOfCalls(trip.variant())[call] + SLACK,
                () -> "early at " + second + ": " + trip.describe());
    }

    private double[] metresOfCalls(VariantData variant) {
        return stops.computeIfAbsent(variant, key -> IntStream.rangeClosed(0, variant.lastCall())
                .mapToDouble(call -> variant.metresBetween(0, call))
                .toArray());
    }
}

package org.clockface.core.tests.retiming;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.Connection;
import org.clockface.model.DayType;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Trip;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.Weekdays;
import org.clockface.tests.support.TestNetwork;

/** Small seeded plans whose lines share a trunk, with blocks, series, two kinds of day and a connection. */
final class RandomCity {
    static final ServiceDay WEDNESDAY = new ServiceDay(DayOfWeek.WEDNESDAY, Optional.empty());
    static final ServiceDay SUNDAY = new ServiceDay(DayOfWeek.SUNDAY, Optional.empty());

    private static final List<String> ROUTES = List.of("A T U B", "C T U D", "E T U");

    private RandomCity() {}

    /** Up to six trips within twelve minutes, some of them in blocks with a trip back. */
    static Plan tiny(long seed) {
        Random random = new Random(seed);
        TestNetwork network = new TestNetwork();
        for (int trips = 0; trips < 5; trips++) {
            int line = random.nextInt(3);
            Trip out = trip(network, line, false, 480 + random.nextInt(12));
            if (trips < 4 && random.nextInt(3) == 0) {
                out.setBlock(network.block());
                trip(network, line, true, RuleCheck.end(out) / 60 + random.nextInt(6))
                        .setBlock(out.getBlock());
                trips++;
            }
        }
        return network.plan();
    }

    /** Some sixty trips in two hours. */
    static Plan small(long seed) {
        Random random = new Random(seed);
        TestNetwork network = new TestNetwork();
        Plan plan = network.plan();
        List<DayType> days = List.of(
                plan.getDayTypes().get(0),
                new PlanBuilder(plan).dayType("Weekdays", Weekdays.valueOf("Mo Tu We Th Fr")),
                new PlanBuilder(plan).dayType("Sunday", Weekdays.valueOf("Su")));
        for (int line = 0; line < ROUTES.size(); line++) {
            int gap = 0;
            for (int minute = 420 + random.nextInt(6); minute < 540; minute += gap) {
                gap = gap >= 10 && random.nextInt(3) > 0
                        ? gap
                        : List.of(2, 4, 7, 10, 12).get(random.nextInt(5));
                Trip out = trip(network, line, false, minute);
                out.setDayType(days.get(Math.max(0, random.nextInt(8) - 5)));
                out.setBlock(network.block());
                Trip back = trip(network, line, true, RuleCheck.end(out) / 60 + random.nextInt(7));
                back.setDayType(out.getDayType());
                back.setBlock(out.getBlock());
            }
        }
        // Line 3 ends at U, where line 4 leaves two minutes after each of three further trips.
        for (int minute = 560; minute < 620; minute += 17 + minute % 4) {
            trip(network, 0, false, minute);
            int arrival = RuleCheck.end(trip(network, 2, false, minute));
            network.trip("4", "U F", arrival + 120, arrival + 420);
        }
        Connection connection =
                new PlanBuilder(plan).add(plan.getConnections(), ClockfaceFactory.eINSTANCE.createConnection());
        connection.setFeeder(plan.getLines().get(0));
        connection.setOnward(plan.getLines().get(1));
        connection.setFeederStation(((Platform) network.point("T")).getStation());
        connection.setOnwardStation(connection.getFeederStation());
        connection.setEnd(9 * ClockTime.HOUR);
        connection.setLeastSeconds(60);
        connection.setMostSeconds(120);
        return plan;
    }

    /** Each hop takes two minutes. The way back has platforms of its own. */
    private static Trip trip(TestNetwork network, int line, boolean isBack, int minute) {
        List<String> stops = new ArrayList<>(List.of(ROUTES.get(line).split(" ")));
        if (isBack) {
            Collections.reverse(stops);
            stops.replaceAll(stop -> stop + "'");
        }
        return network.trip(
                String.valueOf(line + 1),
                String.join(" ", stops),
                IntStream.range(0, stops.size())
                        .map(call -> 60 * minute + 120 * call)
                        .toArray());
    }
}

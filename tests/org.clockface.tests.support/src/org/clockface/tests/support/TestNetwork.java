package org.clockface.tests.support;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.clockface.model.Block;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.DayType;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Point;
import org.clockface.model.Station;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TimingData;
import org.clockface.model.values.Weekdays;

/** Builds small tram plans by name. A point whose name starts with "sw" is a switch, and any other a platform. */
public final class TestNetwork {
    private final PlanBuilder builder = new PlanBuilder("Test");
    private final Timetable timetable = builder.timetable("Operated");
    private final DayType daily = builder.dayType("Daily", Weekdays.ALL);
    private final Map<String, Point> points = new HashMap<>();
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Line> lines = new HashMap<>();

    public Plan plan() {
        return builder.plan();
    }

    public OperatingDay day() throws InputException {
        return OperatingDay.of(plan(), Scope.ALL);
    }

    /** "A" and "A'" are two platforms of one station. */
    public Point point(String name) {
        return points.computeIfAbsent(name, key -> {
            Point point = name.startsWith("sw")
                    ? builder.add(plan().getSwitches(), ClockfaceFactory.eINSTANCE.createSwitch())
                    : builder.platform(
                            stations.computeIfAbsent(name.replace("'", ""), station -> builder.station(station, null)),
                            name,
                            null);
            point.setName(name);
            return point;
        });
    }

    public Link link(String from, String to, double metres) {
        Link link = builder.link(point(from), point(to));
        link.setLength(metres);
        return link;
    }

    public Block block() {
        return builder.block(timetable);
    }

    /** The route is names with blanks between them. The times are the departures, and the last arrival, in seconds. */
    public Trip trip(String line, String route, int... times) {
        Variant variant = builder.variant(
                lines.computeIfAbsent(line, name -> builder.line(name, Mode.TRAM)),
                0,
                Arrays.stream(route.split(" ")).map(this::point).toList());
        return builder.trip(timetable, builder.timing(variant, TimingData.of(times, times)), times[0], daily);
    }
}

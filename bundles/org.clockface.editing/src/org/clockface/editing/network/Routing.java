package org.clockface.editing.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.Platform;
import org.clockface.model.Point;
import org.clockface.model.RouteStep;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.lists.Sequences;
import org.clockface.model.text.Texts;

/**
 * Turns stations into a route. It follows the track that there is, and otherwise adds links, and platforms so that
 * the two directions stay apart.
 */
public final class Routing {
    /** A route passes stations on existing track where that is at most so much longer than the straight line. */
    private static final double MAX_DETOUR = 1.25;

    // Costs, in order: a new link is the last resort, and a new platform is worse than one that lies the right way.
    private static final double NEW_LINK = 100;
    private static final double NEW_PLATFORM = 6;
    private static final double THROUGH_PLATFORM = 4;
    private static final double DEAD_END = 1;
    private static final double OTHER_THAN_BEFORE = 0.1;
    private static final double PER_METRE = 1e-6;

    /** The best route up to a platform, which is null where it is new. The way is empty where the link is new. */
    private record Choice(Platform platform, double cost, Choice before, List<Link> way) {}

    private final PlanBuilder builder;
    private final Tracks tracks;

    public Routing(PlanBuilder builder) {
        this.builder = builder;
        tracks = new Tracks(builder.plan());
    }

    Tracks tracks() {
        return tracks;
    }

    /** Keeps to the platforms and links of the variant where it can; null for none. */
    public List<RouteStep> through(List<Station> stations, Variant like) throws InputException {
        return through(
                stations,
                like == null ? Set.of() : new HashSet<>(builder.links().along(like)),
                MAX_DETOUR);
    }

    List<RouteStep> through(List<Station> stations, Set<Link> own, double detour) throws InputException {
        InputException.require(stations.size() >= 2, Messages.RouteNeedsAtLeastTwo);
        Set<Point> ownPoints = own.stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .collect(Collectors.toSet());
        ToDoubleFunction<Platform> price =
                platform -> platform == null ? NEW_PLATFORM : ownPoints.contains(platform) ? 0 : OTHER_THAN_BEFORE;
        List<Choice> choices = candidates(stations.get(0))
                .map(platform -> new Choice(platform, price.applyAsDouble(platform), null, List.of()))
                .toList();
        for (int i = 1; i < stations.size(); i++) {
            Station from = stations.get(i - 1);
            Station to = stations.get(i);
            Texts.require(from != to || !own.isEmpty(), Messages.RouteCannotCallAtTwice, Labels.of(to));
            double[] straight = Tracks.way(from, to);
            Map<Platform, Choice> best = new LinkedHashMap<>();
            for (Choice before : choices) {
                Map<Platform, List<Link>> ways = before.platform() == null
                        ? Map.of()
                        : tracks.ways(before.platform(), to, detour * Math.hypot(straight[0], straight[1]), own);
                candidates(to)
                        .filter(platform -> platform == null || platform != before.platform())
                        .forEach(platform -> {
                            List<Link> way = platform == null ? List.of() : ways.getOrDefault(platform, List.of());
                            double cost = way.isEmpty()
                                    ? NEW_LINK
                                            + attaching(before.platform(), to, true)
                                            + attaching(platform, from, false)
                                    : PER_METRE
                                            * way.stream()
                                                    .mapToDouble(Tracks::metres)
                                                    .sum();
                            best.merge(
                                    platform,
                                    new Choice(
                                            platform,
                                            before.cost() + cost + price.applyAsDouble(platform),
                                            before,
                                            way),
                                    (one, other) -> other.cost() < one.cost() ? other : one);
                        });
            }
            choices = List.copyOf(best.values());
        }
        return build(
                stations,
                Sequences.reversed(Stream.iterate(
                                Collections.min(choices, Comparator.comparingDouble(Choice::cost)),
                                Objects::nonNull,
                                Choice::before)
                        .toList()));
    }

    private static Stream<Platform> candidates(Station station) {
        return Stream.concat(station.getPlatforms().stream(), Stream.of((Platform) null));
    }

    /** What it costs to give the platform a new link to the neighbour, or from it. */
    private double attaching(Platform platform, Place neighbour, boolean isOutbound) {
        if (platform == null) {
            return 0;
        }
        Set<Place> otherSide = tracks.neighbours(platform, !isOutbound);
        Set<Place> sameSide = tracks.neighbours(platform, isOutbound);
        if (otherSide.contains(Tracks.owner(neighbour))) {
            return NEW_LINK;
        }
        if (sameSide.isEmpty()) {
            return otherSide.isEmpty() ? 2 * DEAD_END : DEAD_END;
        }
        double[] wanted = Tracks.way(platform, neighbour);
        return THROUGH_PLATFORM
                - sameSide.stream()
                        .map(place -> Tracks.way(platform, place))
                        .mapToDouble(way -> Math.cos(Math.atan2(way[1], way[0]) - Math.atan2(wanted[1], wanted[0])))
                        .max()
                        .orElseThrow();
    }

    private List<RouteStep> build(List<Station> stations, List<Choice> choices) {
        List<RouteStep> steps = new ArrayList<>();
        int last = stations.size() - 1;
        boolean isRing = last > 2 && stations.get(0) == stations.get(last) && stations.get(1) != stations.get(last - 1);
        for (int i = 0; i <= last; i++) {
            Choice choice = choices.get(i);
            Point platform = choice.platform() != null
                    ? choice.platform()
                    : i == last && isRing ? steps.get(0).getPoint() : newPlatform(stations.get(i));
            if (i > 0 && choice.way().isEmpty()) {
                tracks.link(builder, steps.get(steps.size() - 1).getPoint(), platform);
            }
            choice.way().stream().skip(1).forEach(link -> steps.add(passing(link.getFrom())));
            steps.add(PlanBuilder.step(platform));
        }
        return steps;
    }

    static RouteStep passing(Point point) {
        RouteStep step = PlanBuilder.step(point);
        step.setPassing(point instanceof Platform);
        return step;
    }

    Platform newPlatform(Station station) {
        return builder.platform(station, null, station.getPosition());
    }

    /** A point itself, or the platform of a station that suits a link to the neighbour or from it. */
    Point end(Place place, Place neighbour, boolean isOutbound) {
        if (!(place instanceof Station station)) {
            return (Point) place;
        }
        return station.getPlatforms().stream()
                .filter(platform -> attaching(platform, neighbour, isOutbound) < NEW_PLATFORM)
                .min(Comparator.comparingDouble(platform -> attaching(platform, neighbour, isOutbound)))
                .orElseGet(() -> newPlatform(station));
    }
}

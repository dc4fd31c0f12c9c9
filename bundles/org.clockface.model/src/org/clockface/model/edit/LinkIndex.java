package org.clockface.model.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockface.model.Link;
import org.clockface.model.Plan;
import org.clockface.model.Point;
import org.clockface.model.RouteStep;
import org.clockface.model.Variant;

/** Finds a plan's links by their ends. It sees later changes only where they are made through it. */
public final class LinkIndex {
    private record Ends(Point from, Point to) {}

    private final Map<Ends, Link> links = new HashMap<>();

    public LinkIndex(Plan plan) {
        plan.getLinks().forEach(this::add);
    }

    public void add(Link link) {
        links.put(new Ends(link.getFrom(), link.getTo()), link);
    }

    public void remove(Link link) {
        links.remove(new Ends(link.getFrom(), link.getTo()), link);
    }

    public Optional<Link> find(Point from, Point to) {
        return Optional.ofNullable(links.get(new Ends(from, to)));
    }

    /** The links of the variant, in order, without those that are missing. */
    public List<Link> along(Variant variant) {
        List<RouteStep> steps = variant.getSteps();
        return IntStream.range(1, steps.size())
                .mapToObj(i -> find(steps.get(i - 1).getPoint(), steps.get(i).getPoint()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The distance of each call from the start. A link that is missing, or has no length, counts as the given metres. */
    public double[] metresToCalls(Variant variant, double unknown) {
        DoubleStream.Builder calls = DoubleStream.builder();
        double metres = 0;
        Point before = null;
        for (RouteStep step : variant.getSteps()) {
            metres += before == null
                    ? 0
                    : find(before, step.getPoint())
                            .map(Link::getLength)
                            .filter(length -> length > 0)
                            .orElse(unknown);
            before = step.getPoint();
            if (Plans.isCall(step)) {
                calls.add(metres);
            }
        }
        return calls.build().toArray();
    }
}

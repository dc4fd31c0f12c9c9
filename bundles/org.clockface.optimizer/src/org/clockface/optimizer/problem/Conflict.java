package org.clockface.optimizer.problem;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.clockface.report.Cell;

/**
 * One of the things that cannot all hold. Without any one of them, the rest could.
 *
 * @param journeys places in the problem's list
 * @param platforms for shared platforms, all that these journeys serve at the same relative minutes
 * @param requirement null unless it is one
 */
public record Conflict(List<Integer> journeys, List<String> platforms, Requirement requirement) {
    public Conflict {
        journeys = List.copyOf(journeys);
        platforms = List.copyOf(platforms);
    }

    public boolean isPin() {
        return platforms.isEmpty() && requirement == null;
    }

    public String describe(Problem problem, UnaryOperator<String> platformName) {
        String ids = journeys.stream()
                .distinct()
                .map(journey -> problem.journeys().get(journey).id())
                .collect(Collectors.joining(", "));
        if (requirement != null) {
            return requirement.describe() + ".";
        }
        if (isPin()) {
            return ids + " is pinned to minute "
                    + problem.grid().text(problem.pins().get(ids)) + ".";
        }
        String where = platformName.apply(platforms.get(0))
                + (platforms.size() > 1 ? " and " + Cell.count(platforms.size() - 1, "more platform") : "");
        return journeys.size() > problem.interval()
                ? "The " + journeys.size() + " departures of " + ids + " from " + where + " do not fit into "
                        + problem.grid().text(problem.interval()) + " minutes."
                : "The departures of " + ids + " from " + where + " each need a time of their own.";
    }
}

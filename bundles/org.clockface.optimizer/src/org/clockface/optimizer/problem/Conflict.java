package org.clockface.optimizer.problem;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.clockface.model.text.Texts;
import org.clockface.optimizer.internal.Messages;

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
            return Texts.format(
                    Messages.IsPinnedToMinute,
                    ids,
                    problem.grid().text(problem.pins().get(ids)));
        }
        String where = platforms.size() > 1
                ? Texts.format(Messages.AndMorePlatforms, platformName.apply(platforms.get(0)), platforms.size() - 1)
                : String.valueOf(platformName.apply(platforms.get(0)));
        return journeys.size() > problem.interval()
                ? Texts.format(
                        Messages.DeparturesOfFromDoNot,
                        journeys.size(),
                        ids,
                        where,
                        problem.grid().text(problem.interval()))
                : Texts.format(Messages.DeparturesOfFromEachNeed, ids, where);
    }
}

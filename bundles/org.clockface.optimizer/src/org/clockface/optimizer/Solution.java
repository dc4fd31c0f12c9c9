package org.clockface.optimizer;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.clockface.model.values.IntSequence;

/**
 * What the optimizer found.
 *
 * @param timetables different ones of the same objective, each a start minute per variant; none unless one was found
 * @param objective empty where no timetable was found
 * @param lowerBound empty where the problem is infeasible
 * @param conflicts where it is infeasible, what cannot be met even alone
 * @param seconds solving alone
 */
public record Solution(
        Problem problem,
        Status status,
        List<IntSequence> timetables,
        OptionalDouble objective,
        OptionalDouble lowerBound,
        List<String> conflicts,
        double seconds) {
    /** How much is known. */
    public enum Status {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Solution {
        timetables = List.copyOf(timetables);
        conflicts = List.copyOf(conflicts);
    }

    public boolean isFound() {
        return !timetables.isEmpty();
    }

    /** The start minutes of the first timetable. */
    public IntSequence starts() {
        return timetables.get(0);
    }

    public Solution withTimetables(List<IntSequence> others) {
        return new Solution(problem, status, others, objective, lowerBound, conflicts, seconds);
    }
}

package org.clockface.core.tests.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;

/** The objective straight from its definition, and its minimum over all start minutes. It shares no code with the optimizer. */
final class BruteForce {
    private BruteForce() {}

    /** Infinite where no timetable is valid. */
    static double optimum(Problem problem) {
        return all(problem)
                .mapToDouble(starts -> objective(problem, starts))
                .min()
                .orElseThrow();
    }

    static Stream<IntSequence> all(Problem problem) {
        int count = problem.journeys().size();
        return LongStream.range(0, Math.round(Math.pow(problem.interval(), count)))
                .mapToObj(code -> IntSequence.of(LongStream.iterate(code, rest -> rest / problem.interval())
                        .limit(count)
                        .mapToInt(rest -> (int) (rest % problem.interval()))));
    }

    /** Infinite where the timetable is invalid. */
    static double objective(Problem problem, IntSequence starts) {
        int interval = problem.interval();
        Map<String, List<Integer>> departures = new HashMap<>();
        for (int i = 0; i < starts.size(); i++) {
            List<Problem.Call> calls = problem.journeys().get(i).calls();
            for (Problem.Call call : calls.subList(0, calls.size() - 1)) {
                departures
                        .computeIfAbsent(call.platform(), key -> new ArrayList<>())
                        .add((starts.get(i) + call.step()) % interval);
            }
        }
        double spacing = 0;
        double ideal = 0;
        for (List<Integer> minutes : departures.values()) {
            Collections.sort(minutes);
            for (int i = 0; i < minutes.size(); i++) {
                spacing += 1.0
                        / ((i + 1 < minutes.size() ? minutes.get(i + 1) : minutes.get(0) + interval) - minutes.get(i));
            }
            ideal += (double) minutes.size() * minutes.size() / interval;
        }
        double ratings = 0;
        double least = 0;
        for (Requirement requirement : problem.requirements()) {
            int rating = requirement
                    .ratings()
                    .get(Math.floorMod(
                            time(problem, starts, requirement.to()) - time(problem, starts, requirement.from()),
                            interval));
            ratings += rating == 0 ? Double.POSITIVE_INFINITY : rating;
            least += requirement.ratings().stream()
                    .filter(each -> each > 0)
                    .min(Integer::compare)
                    .orElse(1);
        }
        if (Double.isInfinite(spacing + ratings)) {
            return Double.POSITIVE_INFINITY;
        }
        return least == 0 ? spacing : (1 - problem.alpha()) * spacing + problem.alpha() * ideal / least * ratings;
    }

    private static int time(Problem problem, IntSequence starts, Requirement.CallRef end) {
        if (end == null) {
            return 0;
        }
        int journey =
                problem.journeys().stream().map(Problem.Journey::id).toList().indexOf(end.journey());
        return starts.get(journey)
                + problem.journeys().get(journey).calls().get(end.call()).step();
    }
}

package org.clockface.optimizer.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.clockface.cli.support.Json;
import org.clockface.optimizer.DerivedProblem;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.Problem;
import org.clockface.optimizer.ProblemJson;
import org.clockface.optimizer.Solution;

/** A solution as JSON. The field names are a public contract. */
public final class OptimizerJson {
    private OptimizerJson() {}

    public static JsonObject of(Optimization optimization) {
        Solution solution = optimization.solution();
        DerivedProblem derived = optimization.derived();
        return fields(solution)
                .put(
                        "vehicles",
                        solution.isFound()
                                ? new JsonPrimitive(derived.vehiclesNeeded(solution.starts()))
                                : JsonNull.INSTANCE)
                .put("vehiclesToday", derived.day().peakVehicles())
                .put("assumptions", Json.texts(derived.assumptions()))
                .build();
    }

    static JsonObject of(Solution solution) {
        return fields(solution).build();
    }

    private static Json fields(Solution solution) {
        Json starts = new Json();
        List<Problem.Variant> variants = solution.problem().variants();
        for (int i = 0; solution.isFound() && i < variants.size(); i++) {
            starts.put(variants.get(i).id(), solution.starts().get(i));
        }
        return new Json()
                .put("status", solution.status().label())
                .put("objective", solution.objective())
                .put("lowerBound", solution.lowerBound())
                .put("starts", starts.build())
                .put("conflicts", Json.texts(solution.conflicts()))
                .put("seconds", solution.seconds())
                .put("problem", ProblemJson.write(solution.problem()));
    }
}

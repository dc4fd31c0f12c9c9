package org.clockface.optimizer.files;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clockface.exchange.table.JsonHead;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.optimizer.derive.ProblemEdits;
import org.clockface.optimizer.files.internal.Messages;
import org.clockface.optimizer.problem.Grid;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;

/** Reads and writes problem files. */
public final class ProblemJson {
    private ProblemJson() {}

    /** Whether the file starts like a JSON object that has a problem's fields. */
    public static boolean isProblem(Path file) throws InputException {
        try {
            return JsonHead.hasAny(file, "\"interval\"", "\"variants\"", "\"requirements\"");
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** The problem is not yet validated, so that the caller may change it first. */
    public static Problem read(Path file) throws InputException {
        JsonInput json = new JsonInput(file);
        JsonObject root = json.object(json.parse(), Messages.Content);
        double interval = json.number(root.get("interval"), "\"interval\"");
        double step = JsonInput.isAbsent(root.get("step")) ? 1 : json.number(root.get("step"), "\"step\"");
        json.expect(step == 1 || step == 0.5, "\"step\"", Messages.From1Or05);
        Problem.validate(interval, 0);
        Grid grid = Grid.of(interval, step < 1);

        Map<String, Integer> pins = new HashMap<>();
        for (Map.Entry<String, JsonElement> pin : JsonInput.isAbsent(root.get("pins"))
                ? Set.<Map.Entry<String, JsonElement>>of()
                : json.object(root.get("pins"), "\"pins\"").entrySet()) {
            pins.put(
                    pin.getKey(),
                    json.steps(pin.getValue(), grid.stepsPerMinute(), Texts.format(Messages.PinOf, pin.getKey()))
                            % grid.steps());
        }
        List<Problem.Journey> journeys = new ArrayList<>();
        for (JsonElement element : json.array(root.get("variants"), "\"variants\"")) {
            journeys.add(journey(json, grid, element, Texts.format(Messages.Variant, journeys.size() + 1)));
        }
        ProblemEdits listed = JsonInput.isAbsent(root.get("requirements"))
                ? ProblemEdits.NONE
                : new RequirementsJson(json).requirements(root.get("requirements"));
        json.expect(listed.requirements().isEmpty(), Messages.RequirementsOfProblemFile, Messages.RatingsSinceItHasNo);
        return new Problem(
                grid.steps(),
                grid.stepsPerMinute(),
                JsonInput.isAbsent(root.get("alpha"))
                        ? Problem.DEFAULT_ALPHA
                        : json.number(root.get("alpha"), "\"alpha\""),
                journeys,
                listed.rated(),
                pins);
    }

    public static JsonObject write(Problem problem) {
        List<Object> journeys = new ArrayList<>();
        for (Problem.Journey journey : problem.journeys()) {
            journeys.add(new TreeMap<>(Map.of(
                    "id",
                    journey.id(),
                    "line",
                    journey.line(),
                    "calls",
                    journey.calls().stream()
                            .map(call -> List.of(call.platform(), minutes(problem, call.step())))
                            .toList())));
        }
        List<Object> requirements = new ArrayList<>();
        for (Requirement requirement : problem.requirements()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            if (requirement.from() != null) {
                fields.put(
                        "from",
                        List.of(requirement.from().journey(), requirement.from().call()));
            }
            fields.put(
                    "to", List.of(requirement.to().journey(), requirement.to().call()));
            fields.put("ratings", requirement.ratings());
            fields.put("description", requirement.description());
            fields.put("id", requirement.id());
            requirements.add(fields);
        }
        return new Gson()
                .toJsonTree(new TreeMap<>(Map.of(
                        "interval",
                        minutes(problem, problem.interval()),
                        "step",
                        minutes(problem, 1),
                        "pins",
                        problem.pins().entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, pin -> minutes(problem, pin.getValue()))),
                        "alpha",
                        problem.alpha(),
                        "variants",
                        journeys,
                        "requirements",
                        requirements)))
                .getAsJsonObject();
    }

    private static BigDecimal minutes(Problem problem, int steps) {
        return new BigDecimal(problem.grid().text(steps));
    }

    private static Problem.Journey journey(JsonInput json, Grid grid, JsonElement element, String name)
            throws InputException {
        JsonObject journey = json.object(element, name);
        List<Problem.Call> calls = new ArrayList<>();
        for (JsonElement call : json.array(journey.get("calls"), Texts.format(Messages.CallsOf, name))) {
            String place = Texts.format(Messages.CallOf, calls.size(), name);
            JsonArray pair = json.pair(call, place);
            calls.add(new Problem.Call(
                    json.text(pair.get(0), Texts.format(Messages.PlatformIn, place)),
                    json.steps(pair.get(1), grid.stepsPerMinute(), Texts.format(Messages.MinuteIn, place))));
        }
        String id = json.text(journey.get("id"), Texts.format(Messages.IdOf, name));
        return new Problem.Journey(id, Objects.requireNonNullElse(json.optionalText(journey, "line", name), id), calls);
    }
}

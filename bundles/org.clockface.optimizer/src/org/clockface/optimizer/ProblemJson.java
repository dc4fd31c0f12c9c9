package org.clockface.optimizer;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.exchange.table.TextSource;
import org.clockface.model.io.InputException;
import org.clockface.model.values.Names;

/** Reads and writes problem files and requirement files. */
public final class ProblemJson {
    private static final int MAX_NESTING = 100;
    private static final int MAX_NUMBER = 1_000_000;

    private final Path file;
    private int stepsPerMinute = 1;

    private ProblemJson(Path file) {
        this.file = file;
    }

    /** Whether the file starts like a JSON object that has a problem's fields. */
    public static boolean isProblem(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (BufferedReader reader = TextSource.of(file).head(1 << 16).reader()) {
            String head = reader.lines().collect(Collectors.joining()).strip();
            return head.startsWith("{")
                    && Stream.of("interval", "variants", "requirements")
                            .anyMatch(field -> head.contains('"' + field + '"'));
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** The problem is not yet validated, so that the caller may change it first. */
    public static Problem read(Path file) throws InputException {
        ProblemJson reader = new ProblemJson(file);
        JsonObject root = reader.object(reader.parse(), "the content");
        double interval = reader.number(root.get("interval"), "\"interval\"");
        double step = isAbsent(root.get("step")) ? 1 : reader.number(root.get("step"), "\"step\"");
        reader.expect(step == 1 || step == 0.5, "\"step\"", "1 or 0.5");
        Problem.validate(interval, 0);
        Grid grid = Grid.of(interval, step < 1);
        reader.stepsPerMinute = grid.stepsPerMinute();
        Map<String, Integer> pins = new HashMap<>();
        for (Map.Entry<String, JsonElement> pin : isAbsent(root.get("pins"))
                ? Set.<Map.Entry<String, JsonElement>>of()
                : reader.object(root.get("pins"), "\"pins\"").entrySet()) {
            pins.put(pin.getKey(), reader.steps(pin.getValue(), "the pin of " + pin.getKey()) % grid.steps());
        }
        List<Problem.Variant> variants = new ArrayList<>();
        for (JsonElement element : reader.array(root.get("variants"), "\"variants\"")) {
            variants.add(reader.variant(element, "variant " + (variants.size() + 1)));
        }
        ProblemEdits listed =
                isAbsent(root.get("requirements")) ? ProblemEdits.NONE : reader.requirements(root.get("requirements"));
        reader.expect(
                listed.requirements().isEmpty(),
                "the requirements of a problem file",
                "ratings, since it has no stations");
        return new Problem(
                grid.steps(),
                grid.stepsPerMinute(),
                isAbsent(root.get("alpha")) ? Problem.DEFAULT_ALPHA : reader.number(root.get("alpha"), "\"alpha\""),
                variants,
                listed.rated(),
                pins);
    }

    /** Reads a list of requirements, alone or as the field {@code requirements} of an object. */
    public static ProblemEdits readRequirements(Path file) throws InputException {
        ProblemJson reader = new ProblemJson(file);
        JsonElement root = reader.parse();
        return reader.requirements(root instanceof JsonObject object ? object.get("requirements") : root);
    }

    public static JsonObject write(Problem problem) {
        List<Object> variants = new ArrayList<>();
        for (Problem.Variant variant : problem.variants()) {
            variants.add(new TreeMap<>(Map.of(
                    "id",
                    variant.id(),
                    "line",
                    variant.line(),
                    "calls",
                    variant.calls().stream()
                            .map(call -> List.of(call.platform(), minutes(problem, call.step())))
                            .toList())));
        }
        List<Object> requirements = new ArrayList<>();
        for (Requirement requirement : problem.requirements()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            if (requirement.from() != null) {
                fields.put(
                        "from",
                        List.of(requirement.from().variant(), requirement.from().call()));
            }
            fields.put(
                    "to", List.of(requirement.to().variant(), requirement.to().call()));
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
                        variants,
                        "requirements",
                        requirements)))
                .getAsJsonObject();
    }

    private static BigDecimal minutes(Problem problem, int steps) {
        return new BigDecimal(problem.grid().text(steps));
    }

    private JsonElement parse() throws InputException {
        try (JsonReader json = new JsonReader(TextSource.of(file).reader())) {
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(MAX_NESTING);
            JsonElement root = new Gson().getAdapter(JsonElement.class).read(json);
            // In strict mode this fails on anything after the value.
            json.peek();
            return root;
        } catch (MalformedJsonException | EOFException e) {
            Matcher place = Pattern.compile("at line \\d+ column \\d+").matcher(e.getMessage());
            throw new InputException(file + " is not valid JSON" + (place.find() ? " " + place.group() : "") + ".", e);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    private Problem.Variant variant(JsonElement element, String name) throws InputException {
        JsonObject variant = object(element, name);
        List<Problem.Call> calls = new ArrayList<>();
        for (JsonElement call : array(variant.get("calls"), "\"calls\" of " + name)) {
            String place = "call " + calls.size() + " of " + name;
            JsonArray pair = pair(call, place);
            calls.add(new Problem.Call(
                    text(pair.get(0), "the platform in " + place), steps(pair.get(1), "the minute in " + place)));
        }
        String id = text(variant.get("id"), "\"id\" of " + name);
        return new Problem.Variant(
                id, isAbsent(variant.get("line")) ? id : text(variant.get("line"), "\"line\" of " + name), calls);
    }

    private ProblemEdits requirements(JsonElement list) throws InputException {
        List<PlannerRequirement> stated = new ArrayList<>();
        List<Requirement> rated = new ArrayList<>();
        for (JsonElement element : array(list, "\"requirements\"")) {
            String name = "requirement " + (stated.size() + rated.size() + 1);
            JsonObject fields = object(element, name);
            if (fields.has("kind")) {
                stated.add(stated(fields, name));
            } else {
                rated.add(new Requirement(
                        isAbsent(fields.get("from")) ? null : callRef(fields.get("from"), "\"from\" of " + name),
                        callRef(fields.get("to"), "\"to\" of " + name),
                        ratings(fields, name),
                        Objects.toString(optionalText(fields, "description", name), ""),
                        Objects.toString(optionalText(fields, "id", name), "")));
            }
        }
        return new ProblemEdits(stated, rated, Map.of(), Map.of(), Map.of(), List.of());
    }

    private List<Integer> ratings(JsonObject fields, String name) throws InputException {
        List<Integer> ratings = new ArrayList<>();
        for (JsonElement rating : array(fields.get("ratings"), "\"ratings\" of " + name)) {
            ratings.add(whole(rating, "a rating of " + name));
        }
        return ratings;
    }

    /** A field that is not known is refused, since a misspelt limit would be dropped in silence. */
    private PlannerRequirement stated(JsonObject fields, String name) throws InputException {
        String word = Names.key(text(fields.get("kind"), "\"kind\" of " + name));
        List<String> types = RequirementTypes.all().stream()
                .map(each -> each.attribute("id"))
                .toList();
        Optional<String> type =
                types.stream().filter(id -> Names.key(id).equals(word)).findFirst();
        Optional<PlannerRequirement.Kind> kind = PlannerRequirement.Kind.PUBLISHED.stream()
                .filter(each -> Names.key(each.jsonName()).equals(word)
                        || Names.key(each.label()).equals(word))
                .findFirst()
                .or(() -> type.map(id -> PlannerRequirement.Kind.CONTRIBUTED));
        expect(
                kind.isPresent(),
                "\"kind\" of " + name,
                "one of "
                        + Stream.concat(
                                        PlannerRequirement.Kind.PUBLISHED.stream()
                                                .map(PlannerRequirement.Kind::jsonName),
                                        types.stream())
                                .collect(Collectors.joining(", ")));
        boolean isConnection = kind.get() == PlannerRequirement.Kind.WARRANTED_CONNECTION;
        List<String> times = List.of(
                isConnection ? "walk" : "least",
                isConnection ? "longestWait" : "most",
                kind.get() == PlannerRequirement.Kind.BIDIRECTIONAL_TRACK ? "margin" : "tolerance");
        expectOnly(
                fields,
                Stream.concat(Stream.of("kind", "from", "to", "minutes", "ratings", "wish"), times.stream())
                        .toList(),
                name);
        List<Double> numbers = new ArrayList<>();
        for (String field : times) {
            numbers.add(
                    isAbsent(fields.get(field))
                            ? null
                            : Double.valueOf(number(fields.get(field), '"' + field + "\" of " + name)));
        }
        List<Double> minutes = new ArrayList<>();
        for (JsonElement minute : isAbsent(fields.get("minutes"))
                ? new JsonArray()
                : array(fields.get("minutes"), "\"minutes\" of " + name)) {
            minutes.add(number(minute, "a minute of " + name));
        }
        expect(
                isAbsent(fields.get("wish")) || fields.get("wish") instanceof JsonPrimitive flag && flag.isBoolean(),
                "\"wish\" of " + name,
                "true or false");
        return new PlannerRequirement(
                kind.get(),
                call(fields.get("from"), "\"from\" of " + name),
                call(fields.get("to"), "\"to\" of " + name),
                numbers.get(0),
                numbers.get(1),
                minutes,
                isAbsent(fields.get("ratings")) ? null : ratings(fields, name),
                numbers.get(2),
                !isAbsent(fields.get("wish")) && fields.get("wish").getAsBoolean(),
                type.orElse(null));
    }

    private PlannerRequirement.Call call(JsonElement element, String name) throws InputException {
        JsonObject fields = isAbsent(element) ? new JsonObject() : object(element, name);
        expectOnly(fields, List.of("line", "towards", "station"), name);
        return new PlannerRequirement.Call(
                optionalText(fields, "line", name),
                optionalText(fields, "towards", name),
                optionalText(fields, "station", name));
    }

    private void expectOnly(JsonObject fields, List<String> known, String name) throws InputException {
        for (String field : fields.keySet()) {
            expect(
                    known.contains(field),
                    "the field \"" + field + "\" of " + name,
                    "one of " + String.join(", ", known));
        }
    }

    private String optionalText(JsonObject fields, String field, String name) throws InputException {
        return isAbsent(fields.get(field)) ? null : text(fields.get(field), '"' + field + "\" of " + name);
    }

    private int steps(JsonElement element, String name) throws InputException {
        double steps = number(element, name) * stepsPerMinute;
        expect(
                steps == Math.rint(steps) && steps >= 0 && steps <= MAX_NUMBER,
                name,
                (stepsPerMinute == 1 ? "a whole" : "a whole or half") + " number from 0 to "
                        + MAX_NUMBER / stepsPerMinute);
        return (int) steps;
    }

    private Requirement.CallRef callRef(JsonElement element, String name) throws InputException {
        JsonArray pair = pair(element, name);
        return new Requirement.CallRef(
                text(pair.get(0), "the variant in " + name), whole(pair.get(1), "the call in " + name));
    }

    private static boolean isAbsent(JsonElement element) {
        return element == null || element.isJsonNull();
    }

    private JsonObject object(JsonElement element, String name) throws InputException {
        expect(element instanceof JsonObject, name, "an object");
        return element.getAsJsonObject();
    }

    private JsonArray array(JsonElement element, String name) throws InputException {
        expect(element instanceof JsonArray, name, "a list");
        return element.getAsJsonArray();
    }

    private JsonArray pair(JsonElement element, String name) throws InputException {
        expect(element instanceof JsonArray list && list.size() == 2, name, "a list of an id and a number");
        return element.getAsJsonArray();
    }

    private String text(JsonElement element, String name) throws InputException {
        expect(element instanceof JsonPrimitive, name, "text");
        return element.getAsString();
    }

    private double number(JsonElement element, String name) throws InputException {
        expect(element instanceof JsonPrimitive value && value.isNumber(), name, "a number");
        return element.getAsDouble();
    }

    private int whole(JsonElement element, String name) throws InputException {
        double value = number(element, name);
        expect(
                value == Math.rint(value) && value >= 0 && value <= MAX_NUMBER,
                name,
                "a whole number from 0 to " + MAX_NUMBER);
        return (int) value;
    }

    private void expect(boolean holds, String name, String expected) throws InputException {
        InputException.require(holds, file + ": " + name + " must be " + expected + ".");
    }
}

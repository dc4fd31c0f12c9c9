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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.exchange.table.TextSource;
import org.clockface.model.io.InputException;

/** Reads and writes problem files and requirement files. */
public final class ProblemJson {
    private static final int MAX_NESTING = 100;
    private static final int MAX_NUMBER = 1_000_000;

    private final Path file;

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
        List<Problem.Variant> variants = new ArrayList<>();
        for (JsonElement element : reader.array(root.get("variants"), "\"variants\"")) {
            variants.add(reader.variant(element, "variant " + (variants.size() + 1)));
        }
        return new Problem(
                reader.whole(root.get("interval"), "\"interval\""),
                isAbsent(root.get("alpha")) ? Problem.DEFAULT_ALPHA : reader.number(root.get("alpha"), "\"alpha\""),
                variants,
                isAbsent(root.get("requirements")) ? List.of() : reader.requirements(root.get("requirements")));
    }

    /** Reads a list of requirements, alone or as the field {@code requirements} of an object. */
    public static List<Requirement> readRequirements(Path file) throws InputException {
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
                            .map(call -> List.of(call.platform(), call.minute()))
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
            requirements.add(fields);
        }
        return new Gson()
                .toJsonTree(new TreeMap<>(Map.of(
                        "interval",
                        problem.interval(),
                        "alpha",
                        problem.alpha(),
                        "variants",
                        variants,
                        "requirements",
                        requirements)))
                .getAsJsonObject();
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
                    text(pair.get(0), "the platform in " + place), whole(pair.get(1), "the minute in " + place)));
        }
        String id = text(variant.get("id"), "\"id\" of " + name);
        return new Problem.Variant(
                id, isAbsent(variant.get("line")) ? id : text(variant.get("line"), "\"line\" of " + name), calls);
    }

    private List<Requirement> requirements(JsonElement list) throws InputException {
        List<Requirement> requirements = new ArrayList<>();
        for (JsonElement element : array(list, "\"requirements\"")) {
            String name = "requirement " + (requirements.size() + 1);
            JsonObject fields = object(element, name);
            List<Integer> ratings = new ArrayList<>();
            for (JsonElement rating : array(fields.get("ratings"), "\"ratings\" of " + name)) {
                ratings.add(whole(rating, "a rating of " + name));
            }
            requirements.add(new Requirement(
                    isAbsent(fields.get("from")) ? null : callRef(fields.get("from"), "\"from\" of " + name),
                    callRef(fields.get("to"), "\"to\" of " + name),
                    ratings,
                    isAbsent(fields.get("description"))
                            ? ""
                            : text(fields.get("description"), "\"description\" of " + name)));
        }
        return requirements;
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

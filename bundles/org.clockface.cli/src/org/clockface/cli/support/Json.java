package org.clockface.cli.support;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Builds a JSON object. A number that is absent or not finite becomes null. */
public final class Json {
    private final JsonObject object = new JsonObject();

    public static <T> JsonArray list(Collection<T> items, Function<T, JsonElement> form) {
        return items.stream().map(form).collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
    }

    public static JsonArray texts(Collection<String> items) {
        return list(items, JsonPrimitive::new);
    }

    public Json put(String name, JsonElement value) {
        object.add(name, value);
        return this;
    }

    public Json put(String name, String value) {
        object.addProperty(name, value);
        return this;
    }

    public Json put(String name, boolean value) {
        return put(name, new JsonPrimitive(value));
    }

    public Json put(String name, long value) {
        return put(name, new JsonPrimitive(value));
    }

    public Json put(String name, double value) {
        return put(name, Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE);
    }

    public Json put(String name, OptionalDouble value) {
        return put(name, value.orElse(Double.NaN));
    }

    public JsonObject build() {
        return object;
    }
}

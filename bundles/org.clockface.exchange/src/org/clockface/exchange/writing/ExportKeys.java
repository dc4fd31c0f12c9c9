package org.clockface.exchange.writing;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.clockface.exchange.Findings;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.Platform;
import org.clockface.model.text.Texts;

/** Unique keys for an export. An item keeps its source's key where the format allows it, and otherwise gets a free number. */
public final class ExportKeys<T> {
    private final Map<T, String> keys = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private long next = 1;

    private ExportKeys() {}

    public static <T> ExportKeys<T> texts(List<? extends T> items, Function<T, String> code) {
        ExportKeys<T> result = new ExportKeys<>();
        items.forEach(item -> result.keep(item, code.apply(item)));
        return result;
    }

    /** No item is given one of these as a free number. */
    public ExportKeys<T> avoiding(Collection<String> others) {
        taken.addAll(others);
        return this;
    }

    /** Keys are whole numbers above 0. Those that cannot be kept are reported. */
    public static <T> ExportKeys<T> numbers(
            List<? extends T> items, Function<T, String> code, String what, Findings findings) {
        ExportKeys<T> result = new ExportKeys<>();
        for (T item : items) {
            String key = code.apply(item);
            if (key != null && !(key.matches("[1-9]\\d{0,9}") && result.keep(item, key))) {
                findings.add(Findings.Kind.REPAIRED, Texts.format(Messages.GivenNewNumberSinceTheir, what), key);
            }
        }
        return result;
    }

    private boolean keep(T item, String key) {
        boolean isFree = key != null && !key.isBlank() && taken.add(key);
        if (isFree) {
            keys.put(item, key);
        }
        return isFree;
    }

    /** Also gives a key to an item that was not listed. */
    public String of(T item) {
        while (!keys.containsKey(item)) {
            keep(item, String.valueOf(next++));
        }
        return keys.get(item);
    }

    /** A free number that belongs to no item. */
    public String another() {
        while (taken.contains(String.valueOf(next))) {
            next++;
        }
        return String.valueOf(next++);
    }

    /** The platform that an inferred one was split from, so that the two are one stop again; else the platform itself. */
    public static Platform sourceStop(Platform platform) {
        return !platform.isInferred() || platform.getCode() == null
                ? platform
                : platform.getStation().getPlatforms().stream()
                        .filter(other -> platform.getCode().equals(other.getCode()))
                        .findFirst()
                        .orElseThrow();
    }
}

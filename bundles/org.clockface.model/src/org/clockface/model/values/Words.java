package org.clockface.model.values;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blank-separated form in which list values are saved. */
final class Words {
    private Words() {}

    static Stream<String> of(String text) {
        return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty());
    }

    static String join(Stream<?> words) {
        return words.map(Object::toString).collect(Collectors.joining(" "));
    }
}

package org.clockface.model.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;

/** Lets {@link Texts} write English for a while, on one thread, where descriptions go into an exchange file. */
public final class English {
    /** From each translated pattern to its original. */
    private static final ThreadLocal<Map<String, String>> ORIGINALS = new ThreadLocal<>();

    /** Makes something that holds texts. */
    public interface Work<T> {
        T run() throws InputException;
    }

    private English() {}

    /** It covers the texts of that class of messages, and those of the model. */
    public static <T> T during(Class<?> messages, Work<T> work) throws InputException {
        Map<String, String> originals = new HashMap<>();
        for (Class<?> each : List.of(Messages.class, messages)) {
            ResourceBundle translated = texts(each, Texts.language());
            ResourceBundle english = texts(each, Locale.ROOT);
            english.keySet().forEach(key -> originals.put(translated.getString(key), english.getString(key)));
        }
        ORIGINALS.set(originals);
        try {
            return work.run();
        } finally {
            ORIGINALS.remove();
        }
    }

    private static ResourceBundle texts(Class<?> messages, Locale language) {
        return ResourceBundle.getBundle(
                messages.getPackageName() + ".messages",
                language,
                messages.getClassLoader(),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    static boolean isOn() {
        return ORIGINALS.get() != null;
    }

    static String ifOn(String pattern) {
        return isOn() ? ORIGINALS.get().getOrDefault(pattern, pattern) : pattern;
    }
}

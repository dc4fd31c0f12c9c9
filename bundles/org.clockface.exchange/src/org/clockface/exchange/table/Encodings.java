package org.clockface.exchange.table;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Set;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/**
 * The encoding of texts that are not Unicode, for one import. It is kept by thread, so that it reaches every reader, those
 * of plug-ins too, without being part of the importers' interface.
 */
public final class Encodings implements AutoCloseable {
    private static final Charset USUAL = Charset.forName("windows-1252");
    private static final ThreadLocal<Encodings> CURRENT = new ThreadLocal<>();

    private final Encodings outer = CURRENT.get();
    private final Charset named;
    private final Set<String> guessed = new LinkedHashSet<>();

    /** Holds until it is closed. Without a name, Windows-1252 is guessed. */
    public Encodings(String name) throws InputException {
        try {
            named = name == null || name.isBlank() ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(Texts.format(Messages.IsNotEncodingSuch, name), e);
        }
        CURRENT.set(this);
    }

    /** The name that the planner has given for the import under way; null for none. */
    public static String named() {
        return CURRENT.get() == null || CURRENT.get().named == null
                ? null
                : CURRENT.get().named.name();
    }

    /** The file is null where its format makes the usual one no guess. */
    static Charset of(String file) {
        Encodings current = CURRENT.get();
        if (current != null && current.named == null && file != null) {
            current.guessed.add(file);
        }
        return current == null || current.named == null ? USUAL : current.named;
    }

    /** The files for which it was guessed. */
    public Set<String> guessed() {
        return guessed;
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}

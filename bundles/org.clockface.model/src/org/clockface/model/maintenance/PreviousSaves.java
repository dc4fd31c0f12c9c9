package org.clockface.model.maintenance;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.text.Texts;

/** Keeps the file that a save replaces, beside it. */
public final class PreviousSaves {
    private static final Pattern VERSION = Pattern.compile("formatVersion=[\"'](\\d{1,9})[\"']");

    private PreviousSaves() {}

    /** As NAME.bak. One of an earlier format is also kept for good, as NAME.v1.bak, since no later save can replace it. One that is
     * cut short must not take the place of a sound one, and becomes NAME.damaged.
     */
    public static void keep(Path file, int newVersion) throws IOException, InputException {
        if (!Files.isRegularFile(file) || !PlanFiles.isPlan(file)) {
            return;
        }
        if (isCutShort(file)) {
            copy(file, sibling(file, ".damaged"));
            return;
        }
        int version = version(file);
        Path ofVersion = sibling(file, ".v" + version + ".bak");
        if (version > 0 && version != newVersion && !Files.exists(ofVersion)) {
            copy(file, ofVersion);
        }
        copy(file, sibling(file, ".bak"));
    }

    private static boolean isCutShort(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 4096));
            String end = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .strip();
            return !end.endsWith(":Plan>") && !end.matches("(?s).*<\\w+:Plan\\b[^<]*/>");
        }
    }

    /** The copy may be read by no more people than the plan. */
    private static void copy(Path file, Path copy) throws IOException, InputException {
        Path draft = file.resolveSibling(".clockface-" + UUID.randomUUID() + ".tmp");
        try {
            Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
            Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.cannot(Messages.KeepPreviousSaveAs, copy, e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static Optional<Path> of(Path file) {
        return Optional.of(sibling(file, ".bak")).filter(Files::isRegularFile);
    }

    /** The format version that the file states; 0 where it states none or cannot be read. */
    public static int version(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Matcher stated =
                    VERSION.matcher(new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).replace("\0", ""));
            return stated.find() ? Integer.parseInt(stated.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    /** A sentence that names the previous save, with a blank before it; empty where there is none. */
    public static String offer(Path file) {
        return of(file).map(previous -> " " + Texts.format(Messages.SaveBeforeIt, previous))
                .orElse("");
    }

    private static Path sibling(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }
}

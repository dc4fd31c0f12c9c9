package org.clockface.exchange.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** The files of a folder or a zip archive, found by name in any case and in any subfolder. Nothing is unpacked. */
public final class TableFolder implements Closeable {
    private static final int MAX_FOLDER_DEPTH = 3;

    /** The path is spelled as in the input. */
    private record Entry(String path, long bytes, TextSource.Opener opener) {}

    private final Path input;
    private final ZipFile zip;
    private final SortedMap<String, Entry> files = new TreeMap<>();

    public TableFolder(Path input) throws IOException {
        this.input = input;
        zip = Files.isDirectory(input) ? null : openZip(input);
        if (zip != null) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> add(entry.getName(), entry.getSize(), () -> {
                        TextSource.requireWithinLimit(entry.getName(), entry.getSize());
                        return zip.getInputStream(entry);
                    }));
            return;
        }
        try (Stream<Path> walk = Files.walk(input.toRealPath(), MAX_FOLDER_DEPTH)) {
            Path root = input.toRealPath();
            walk.filter(Files::isRegularFile)
                    .forEach(file -> add(
                            root.relativize(file).toString(),
                            file.toFile().length(),
                            TextSource.of(file).opener()));
        }
    }

    public static boolean isFolderOrZip(Path input) throws IOException {
        if (Files.isDirectory(input)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(input)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    private static ZipFile openZip(Path file) throws IOException {
        try {
            // Any bytes are a valid name in this charset. Entries flagged as UTF-8 are still read as that.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException e) {
            throw new IOException(Texts.format(Messages.ZipArchiveIsDamaged, e.getMessage()), e);
        }
    }

    private void add(String path, long bytes, TextSource.Opener opener) {
        String name = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
        if (!name.contains("/__macosx/")) {
            files.put(name, new Entry("/" + path.replace('\\', '/'), bytes, opener));
        }
    }

    public boolean hasAnywhere(String fileName) {
        return !foldersWith(fileName).isEmpty();
    }

    /** The folder nearest the top that holds the file. Two at that depth are an error. */
    public Optional<String> folderWith(String fileName) throws InputException {
        List<String> folders = foldersWith(fileName);
        if (folders.size() > 1 && depth(folders.get(0)) == depth(folders.get(1))) {
            throw Texts.refusal(Messages.HasBoth, input, fileName, folders.get(0), folders.get(1));
        }
        return folders.stream().findFirst();
    }

    private List<String> foldersWith(String fileName) {
        return files.keySet().stream()
                .filter(name -> name.endsWith("/" + fileName))
                .map(name -> name.substring(0, name.length() - fileName.length()))
                .sorted(Comparator.comparingLong(TableFolder::depth))
                .toList();
    }

    private static long depth(String folder) {
        return folder.chars().filter(c -> c == '/').count();
    }

    /** The file in a folder that {@link #folderWith} gave. */
    public Optional<TextSource> file(String folder, String fileName) {
        return Optional.ofNullable(files.get(folder + fileName)).map(entry -> new TextSource(fileName, entry.opener()));
    }

    /** Every file, named by its path. */
    public List<TextSource> all() {
        return files.entrySet().stream()
                .map(file -> new TextSource(
                        file.getKey().substring(1), file.getValue().opener()))
                .toList();
    }

    /** Those in the folder and below it, each named by its path from there as the input spells it. */
    public List<TextSource> under(String folder) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().startsWith(folder))
                .map(Map.Entry::getValue)
                .map(entry -> new TextSource(entry.path().substring(folder.length()), entry.opener()))
                .toList();
    }

    /** Of a file that {@link #all} gave. */
    public long bytes(TextSource file) {
        return bytes("/", file.name());
    }

    /** The unpacked size that a file states; 0 where there is no such file. */
    public long bytes(String folder, String fileName) {
        return files.containsKey(folder + fileName)
                ? files.get(folder + fileName).bytes()
                : 0;
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }
}

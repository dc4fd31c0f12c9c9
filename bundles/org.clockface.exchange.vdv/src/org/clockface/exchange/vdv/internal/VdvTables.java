package org.clockface.exchange.vdv.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.table.TextSource;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.SubMonitor;

/** The tables of VDV 451 files, known by their {@code tbl} lines, in the base version that became valid last. */
final class VdvTables {
    private static final int MAX_LINE = 1 << 20;
    private static final int HEAD_BYTES = 512;

    private final Map<String, List<VdvRow>> tables = new HashMap<>();
    private final Set<String> wanted;
    private final Findings findings;

    VdvTables(Set<String> wanted, Findings findings) {
        this.wanted = wanted;
        this.findings = findings;
    }

    static boolean isVdv(TextSource file) throws IOException {
        try (BufferedReader reader = file.head(HEAD_BYTES).reader()) {
            return reader.lines()
                    .filter(line -> !line.isBlank())
                    .limit(1)
                    .anyMatch(line -> line.matches("(?is)\\s*(mod|tbl)\\s*;.*"));
        } catch (InputException e) {
            return false;
        }
    }

    void read(TextSource file, SubMonitor progress) throws IOException, InputException {
        try (BufferedReader reader = file.reader()) {
            String table = "";
            Map<String, Integer> columns = Map.of();
            int count = 0;
            int number = 0;
            for (String line = readLine(reader, file); line != null; line = readLine(reader, file)) {
                number++;
                progress.checkCanceled();
                String keyword = line.substring(0, Math.max(0, line.indexOf(';')))
                        .strip()
                        .toLowerCase(Locale.ROOT);
                if (keyword.equals("tbl")) {
                    table = fields(line).get(0).toUpperCase(Locale.ROOT);
                    columns = Map.of();
                    count = 0;
                    InputException.require(
                            tables.putIfAbsent(table, new ArrayList<>()) == null || !wanted.contains(table),
                            "The table " + table + " comes twice, the second time in " + file.name()
                                    + ". Import one data set at a time.");
                } else if (keyword.equals("atr")) {
                    List<String> names = fields(line);
                    columns = IntStream.range(0, names.size())
                            .boxed()
                            .collect(Collectors.toMap(i -> names.get(i).toUpperCase(Locale.ROOT), i -> i, Math::min));
                } else if (keyword.equals("rec") && wanted.contains(table)) {
                    tables.get(table).add(new VdvRow(file.name(), number, columns, fields(line)));
                    count++;
                } else if (keyword.equals("end")) {
                    checkCount(table, count, fields(line).get(0));
                    table = "";
                } else if (wanted.contains(table) && !line.isBlank() && !keyword.matches("frm|com")) {
                    findings.add(
                            Findings.Kind.SKIPPED,
                            "lines of a table that are no record",
                            file.name() + ", line " + number);
                }
            }
            InputException.require(
                    !wanted.contains(table), file.name() + " is cut short: the table " + table + " has no end.");
        }
    }

    private void checkCount(String table, int count, String stated) {
        if (wanted.contains(table) && !stated.matches("0*" + count)) {
            findings.add(
                    Findings.Kind.SUSPECT,
                    "tables whose end line gives another count",
                    table + " has " + count + " rows, not " + stated);
        }
    }

    /** Refuses an endless line before it fills the memory. */
    private static String readLine(BufferedReader reader, TextSource file) throws IOException, InputException {
        StringBuilder line = new StringBuilder();
        int next = reader.read();
        if (next < 0) {
            return null;
        }
        for (; next >= 0 && next != '\n' && next != '\r'; next = reader.read()) {
            if (line.append((char) next).length() > MAX_LINE) {
                throw new InputException(file.name() + " has a line over the limit of 1 MB.");
            }
        }
        reader.mark(1);
        if (next == '\r' && reader.read() != '\n') {
            reader.reset();
        }
        return line.toString();
    }

    /** The fields after the keyword. A quote ends a text only before a semicolon or the line's end. */
    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        for (int at = line.indexOf(';') + 1; at <= line.length(); at++) {
            int start = skipBlanks(line, at);
            boolean isText = line.startsWith("\"", start);
            int close = isText ? closingQuote(line, start + 1) : start;
            at = line.indexOf(';', close) < 0 ? line.length() : line.indexOf(';', close);
            String field = (isText ? line.substring(start + 1, close).replace("\"\"", "\"") : line.substring(start, at))
                    .strip();
            fields.add(field.isEmpty() || !isText && field.equalsIgnoreCase("NULL") ? "" : field);
        }
        return fields;
    }

    private static int closingQuote(String line, int from) {
        for (int quote = line.indexOf('"', from);
                quote >= 0;
                quote = line.indexOf('"', quote + (line.startsWith("\"\"", quote) ? 2 : 1))) {
            int next = skipBlanks(line, quote + 1);
            if (next == line.length() || line.charAt(next) == ';') {
                return quote;
            }
        }
        return line.length();
    }

    private static int skipBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    void keepLatestVersion() {
        Set<String> versions = rows("REC_ORT").stream()
                .map(row -> row.text("BASIS_VERSION"))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (versions.size() > 1) {
            String latest = rows("BASIS_VER_GUELTIGKEIT").stream()
                    .max(Comparator.comparing(row -> row.text("VER_GUELTIGKEIT")))
                    .map(row -> row.text("BASIS_VERSION"))
                    .filter(versions::contains)
                    .orElse(versions.iterator().next());
            tables.values().forEach(rows -> rows.removeIf(row -> !latest.equals(row.text("BASIS_VERSION"))));
            versions.stream()
                    .filter(version -> !version.equals(latest))
                    .forEach(version ->
                            findings.add(Findings.Kind.SKIPPED, "base versions other than " + latest, version));
        }
    }

    boolean has(String table) {
        return tables.containsKey(table);
    }

    List<VdvRow> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }
}

package org.clockface.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an import skipped, repaired or inferred, grouped by cause and counted. */
public final class Findings {
    private static final int EXAMPLES_KEPT = 5;
    private static final int EXAMPLE_LENGTH = 240;

    /** What was done about it. */
    public enum Kind {
        SKIPPED,
        REPAIRED,
        SUSPECT,
        INFERRED
    }

    /** One cause, how often it was met, and the first places. */
    public record Finding(Kind kind, String what, int count, List<String> examples) {
        public Finding {
            examples = List.copyOf(examples);
        }

        @Override
        public String toString() {
            String verb = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
            String places = examples.isEmpty()
                    ? ""
                    : ": " + String.join("; ", examples) + (count > examples.size() ? "; and more" : "");
            return verb + ": " + what + " (" + count + ")" + places;
        }
    }

    private final Map<String, Finding> byCause = new LinkedHashMap<>();

    /**
     * Counts one case.
     *
     * @param what the cause, in the plural, such as "trips with an unknown stop"
     * @param example which one, and where it stands; empty for none
     */
    public void add(Kind kind, String what, String example) {
        Finding old = byCause.getOrDefault(kind + what, new Finding(kind, what, 0, List.of()));
        List<String> examples = old.examples();
        if (!example.isEmpty() && examples.size() < EXAMPLES_KEPT) {
            examples = new ArrayList<>(examples);
            examples.add(example.length() > EXAMPLE_LENGTH ? example.substring(0, EXAMPLE_LENGTH) + "…" : example);
        }
        byCause.put(kind + what, new Finding(kind, what, old.count() + 1, examples));
    }

    public List<Finding> all() {
        return byCause.values().stream()
                .sorted(Comparator.comparing(Finding::kind))
                .toList();
    }

    /** Faults of the input, each as a sentence. */
    public List<String> warnings() {
        return all().stream()
                .filter(finding -> finding.kind() != Kind.INFERRED)
                .map(Finding::toString)
                .toList();
    }

    /** What was added because the format leaves it out, each as a sentence. */
    public List<String> inferences() {
        return all().stream()
                .filter(finding -> finding.kind() == Kind.INFERRED)
                .map(Finding::toString)
                .toList();
    }
}

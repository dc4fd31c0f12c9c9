package org.clockface.exchange;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.Element;
import org.clockface.model.text.Texts;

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
            String cause = Texts.format(
                    switch (kind) {
                        case SKIPPED -> Messages.Skipped;
                        case REPAIRED -> Messages.Repaired;
                        case SUSPECT -> Messages.Suspect;
                        case INFERRED -> Messages.Inferred;
                    },
                    what,
                    count);
            String places = String.join("; ", examples);
            return examples.isEmpty()
                    ? cause
                    : cause + ": " + (count > examples.size() ? Texts.format(Messages.AndMore, places) : places);
        }
    }

    /** The subject is null where it is the input as a whole. */
    private record Case(Kind kind, String what, Element subject) {}

    private final Map<Case, Finding> byCase = new LinkedHashMap<>();

    /**
     * Counts one case.
     *
     * @param what the cause, in the plural, such as "trips with an unknown stop"
     * @param example which one, and where it stands; empty for none
     */
    public void add(Kind kind, String what, String example) {
        add(kind, what, example, null);
    }

    /** Counts a case that matters only to someone who uses that line, station, platform, link or block. */
    public void add(Kind kind, String what, String example, Element subject) {
        String shown = example.length() > EXAMPLE_LENGTH ? example.substring(0, EXAMPLE_LENGTH) + "…" : example;
        byCase.merge(
                new Case(kind, what, subject),
                new Finding(kind, what, 1, shown.isEmpty() ? List.of() : List.of(shown)),
                Findings::sum);
    }

    private static Finding sum(Finding one, Finding other) {
        return new Finding(
                one.kind(),
                one.what(),
                one.count() + other.count(),
                one.examples().size() == EXAMPLES_KEPT || other.examples().isEmpty()
                        ? one.examples()
                        : Stream.concat(one.examples().stream(), other.examples().stream())
                                .limit(EXAMPLES_KEPT)
                                .toList());
    }

    /** Those about the input as a whole, and about these elements. */
    public Findings about(Predicate<Element> isUsed) {
        Findings some = new Findings();
        some.byCase.putAll(byCase);
        some.byCase.keySet().removeIf(each -> each.subject() != null && !isUsed.test(each.subject()));
        return some;
    }

    public List<Finding> all() {
        Map<String, Finding> byCause = new LinkedHashMap<>();
        byCase.values().forEach(finding -> byCause.merge(finding.kind() + finding.what(), finding, Findings::sum));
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

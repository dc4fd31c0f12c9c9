package org.clockface.model.options;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** One setting of an engine. It is built up where it is declared, and does not change after that. */
public final class Option<T> {
    /** Shared by all engines that draw random numbers. */
    public static final Option<Long> SEED =
            of("--seed", "seed", ValueType.LONG).usually(1L).named(Messages.Seed, Messages.SameSeedGivesSameResult);

    /** Where the settings form has it. */
    public enum Place {
        MAIN,
        FOLDED,
        NONE
    }

    private final String flag;
    private final String path;
    private final ValueType<T> type;
    private Unit unit = Unit.NONE;
    private T usual;
    private boolean isOptional;
    private String whenEmpty = "";
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private boolean excludesLeast;
    private String label;
    private String help;
    private Place place = Place.FOLDED;

    private Option(String flag, String path, ValueType<T> type) {
        this.flag = flag;
        this.path = path;
        this.type = type;
    }

    /** The path leads through the components of the settings' record, as {@code driving.maxSpeed} does. */
    public static <T> Option<T> of(String flag, String path, ValueType<T> type) {
        return new Option<>(flag, path, type);
    }

    public static Option<Double> number(String flag, String path, Unit unit) {
        return of(flag, path, ValueType.NUMBER).in(unit);
    }

    public static Option<Boolean> toggle(String flag, String path) {
        return of(flag, path, ValueType.SWITCH).usually(false);
    }

    public Option<T> in(Unit counted) {
        unit = counted;
        return this;
    }

    public Option<T> usually(T value) {
        usual = value;
        return this;
    }

    /** It may be null, which stands for the usual value. */
    public Option<T> optional() {
        isOptional = true;
        return this;
    }

    /** It may be null, which means what the few words say. */
    public Option<T> orElse(String meaning) {
        whenEmpty = meaning;
        return optional();
    }

    public Option<T> within(double lowest, double highest) {
        least = lowest;
        most = highest;
        return this;
    }

    public Option<T> aboveZero(double highest) {
        excludesLeast = true;
        return within(0, highest);
    }

    public Option<T> named(String shortLabel, String sentence) {
        label = shortLabel;
        help = sentence;
        return this;
    }

    public Option<T> shown(Place where) {
        place = where;
        return this;
    }

    public String flag() {
        return flag;
    }

    public String path() {
        return path;
    }

    public ValueType<T> type() {
        return type;
    }

    /** Null where it has none. */
    public T usual() {
        return usual;
    }

    public boolean isOptional() {
        return isOptional;
    }

    public Place place() {
        return place;
    }

    /** With its unit. */
    public String label() {
        return unit.after(label);
    }

    public String help() {
        return help;
    }

    public String placeholder() {
        return type.placeholder().isEmpty() ? unit.placeholder() : type.placeholder();
    }

    /** What holds unless the planner sets it. Empty for a switch. */
    public String defaultText() {
        return usual == null || usual instanceof Boolean ? whenEmpty : show(usual);
    }

    /** Empty where there are none. */
    public String limitsText() {
        if (Double.isInfinite(most)) {
            return Double.isInfinite(least)
                    ? ""
                    : excludesLeast
                            ? Texts.format(Messages.Above, Texts.plain(least))
                            : Texts.format(Messages.AtLeast, Texts.plain(least));
        }
        return excludesLeast
                ? Texts.format(Messages.AboveAndAtMost, Texts.plain(least), Texts.plain(most))
                : Texts.format(Messages.To, Texts.plain(least), Texts.plain(most));
    }

    /** The help with the default. */
    public String description() {
        return defaultText().isEmpty() ? help : Texts.format(Messages.Default, help, defaultText());
    }

    public String show(T value) {
        return value == null ? "" : type.printer().apply(value);
    }

    /** Empty text gives null where that is allowed. */
    public T parse(String text, Collection<String> knownNames) throws InputException {
        T value;
        try {
            value = isOptional && (text.isBlank() || !type.choices().isEmpty() && text.equals(whenEmpty))
                    ? null
                    : type.parser().parse(text.strip(), knownNames);
        } catch (InputException e) {
            throw new InputException(label() + ": " + e.getMessage(), e);
        }
        check(value);
        return value;
    }

    public void check(T value) throws InputException {
        for (Object each : value instanceof List<?> items ? items : Collections.singleton(value)) {
            if (each instanceof Number number) {
                double given = number.doubleValue();
                Texts.require(
                        (excludesLeast ? given > least : given >= least) && given <= most,
                        Messages.MustBeAndIs,
                        label(),
                        limitsText(),
                        Texts.plain(given));
            }
        }
    }
}

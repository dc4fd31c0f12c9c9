package org.clockface.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;

/** A table cell. One with a number is aligned right and sorts by it; NaN stands for an absent one. */
public record Cell(String text, OptionalDouble number) implements Comparable<Cell> {
    private static final String ABSENT = "–";

    public static Cell of(String text) {
        return new Cell(text, OptionalDouble.empty());
    }

    public static Cell of(long count) {
        return of(count, 0);
    }

    public static Cell of(double value, int decimals) {
        return new Cell(Texts.fixed(value, decimals), OptionalDouble.of(value));
    }

    /** With as few decimals as the value needs. */
    public static Cell exact(double value) {
        return new Cell(Double.isNaN(value) ? ABSENT : Texts.plain(value), OptionalDouble.of(value));
    }

    /** With a plus sign where it is above 0. */
    public static Cell signed(double value, int decimals) {
        return new Cell((value > 0 ? "+" : "") + Texts.fixed(value, decimals), OptionalDouble.of(value));
    }

    public static Cell percent(OptionalDouble share) {
        return new Cell(
                share.isPresent() ? Texts.fixed(100 * share.getAsDouble(), 1) + "%" : ABSENT,
                OptionalDouble.of(share.orElse(Double.NaN)));
    }

    /** With a point for decimals and commas for thousands, whatever the locale. */
    public static String format(double value, int decimals) {
        return Double.isNaN(value)
                ? ABSENT
                : String.format(Locale.ROOT, "%,." + decimals + "f", value).replaceAll("^-(?=[0.]*$)", "");
    }

    /** With as few decimals as the value needs, up to six. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A count with its noun, in English, such as "1 run" or "1,200 runs". */
    public static String count(long count, String singular) {
        return format(count, 0) + " " + singular + (count == 1 ? "" : "s");
    }

    @Override
    public int compareTo(Cell other) {
        return number.isPresent() && other.number.isPresent()
                ? Double.compare(number.getAsDouble(), other.number.getAsDouble())
                : Names.NATURAL_ORDER.compare(text, other.text);
    }
}

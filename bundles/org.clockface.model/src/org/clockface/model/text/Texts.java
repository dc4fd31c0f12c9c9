package org.clockface.model.text;

import com.ibm.icu.text.MessageFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.model.internal.Messages;
import org.clockface.model.io.InputException;

/**
 * Fills in the sentences of message files, in the user's locale. A pattern is an ICU message, such as
 * <code>{0, plural, one {# trip moves} other {# trips move}}</code>. An exchange file takes them only through {@link English}.
 */
public final class Texts {
    private static final String ABSENT = "–";
    private static final Map<String, MessageFormat> PARSED = new ConcurrentHashMap<>();
    private static final Pattern PLURAL = Pattern.compile("\\{(\\d+), plural,.*?}}");

    private Texts() {}

    /** A whole number that governs no plural, such as a row or a year, is written without separators. */
    public static String format(String pattern, Object... arguments) {
        Map<String, Object> named = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            if (argument instanceof Number count && pattern.contains("{" + i + ", plural")) {
                named.put(String.valueOf(i), count);
                named.put("count" + i, fixed(count.doubleValue(), 0));
            } else {
                named.put(
                        String.valueOf(i),
                        argument instanceof Double number ? plain(number) : String.valueOf(argument));
            }
        }
        MessageFormat format = PARSED.computeIfAbsent(English.ifOn(pattern), Texts::parse);
        synchronized (format) {
            return format.format(named);
        }
    }

    /** Plurals follow the language of the messages and numbers the user's region, so each # becomes an argument. */
    private static MessageFormat parse(String pattern) {
        return new MessageFormat(
                PLURAL.matcher(pattern)
                        .replaceAll(plural -> Matcher.quoteReplacement(
                                plural.group().replace("#", "{count" + plural.group(1) + "}"))),
                language());
    }

    /** That of the message files in use. */
    public static Locale language() {
        return Locale.forLanguageTag(Messages.Language);
    }

    /** Refuses the input unless the condition holds. The message is only made then. */
    public static void require(boolean condition, String pattern, Object... arguments) throws InputException {
        if (!condition) {
            throw refusal(pattern, arguments);
        }
    }

    public static InputException refusal(String pattern, Object... arguments) {
        return new InputException(format(pattern, arguments));
    }

    /** With so many decimals, and thousands set apart. NaN is a dash. */
    public static String fixed(double value, int decimals) {
        return Double.isNaN(value)
                ? ABSENT
                : String.format(locale(), "%,." + decimals + "f", value).replaceAll("^-(?=[0.,]*$)", "");
    }

    /** With as few decimals as the value needs, up to six, in a form that can be typed back. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', DecimalFormatSymbols.getInstance(locale()).getDecimalSeparator());
    }

    private static Locale locale() {
        return English.isOn() ? Locale.ENGLISH : Locale.getDefault(Locale.Category.FORMAT);
    }
}

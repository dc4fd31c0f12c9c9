package org.clockface.cli.support;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.clockface.cli.internal.Messages;
import org.clockface.model.Mode;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import picocli.CommandLine;

/** Reads option values, with messages in the planner's terms. */
public final class Converters {
    private Converters() {}

    /** A date such as 2025-11-06. */
    public static final class ToDate implements CommandLine.ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return ServiceDay.parseDate(text).orElseThrow(() -> new InputException(Messages.DateIsEmpty));
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }

    /** A mode by its name. */
    public static final class ToMode implements CommandLine.ITypeConverter<Mode> {
        @Override
        public Mode convert(String text) {
            return Mode.VALUES.stream()
                    .filter(mode -> mode.getLiteral().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(Texts.format(
                            Messages.IsNoneOf,
                            text,
                            Mode.VALUES.stream().map(Mode::getLiteral).sorted().collect(Collectors.joining(", ")))));
        }
    }

    /** A time of day such as 08:00, or an hour alone, as seconds. */
    public static final class ToTime implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return ClockTime.parse(text.matches("\\d{1,2}") ? text + ":00" : text)
                    .orElseThrow(
                            () -> new CommandLine.TypeConversionException(Texts.format(Messages.IsNotTimeSuch, text)));
        }
    }

    /** A part of the day such as 06:00..20:00. */
    public static final class ToWindow implements CommandLine.ITypeConverter<TimeWindow> {
        @Override
        public TimeWindow convert(String text) {
            try {
                return TimeWindow.parse(text);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }
}

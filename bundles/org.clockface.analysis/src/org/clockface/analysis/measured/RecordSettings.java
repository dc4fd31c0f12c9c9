package org.clockface.analysis.measured;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.analysis.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.options.Option;
import org.clockface.model.options.OptionSet;
import org.clockface.model.options.Settings;
import org.clockface.model.options.ValueType;
import org.clockface.model.text.Texts;

/**
 * Where a plan's measurements lie, and how they are read. The records themselves stay in their files.
 *
 * @param files absolute paths
 * @param columns assignments such as "stop=HST_NR"
 * @param timeZone null for that of the plan's operator
 */
public record RecordSettings(List<String> files, List<String> columns, String timeZone, DateOrder dateOrder)
        implements Settings {
    public static final Option<List<String>> COLUMNS = Option.of("--columns", "columns", ValueType.NAME.list())
            .orElse(Messages.ByName)
            .named(Messages.Columns, Messages.AssignsColumnsWhoseNames);
    public static final Option<String> TIME_ZONE = Option.of("--time-zone", "timeZone", ValueType.NAME)
            .orElse(Messages.Feeds)
            .named(Messages.TimeZone, Messages.TimetablesZoneSuchAsEurope);
    public static final Option<DateOrder> DATE_ORDER = Option.of(
                    "--date-order", "dateOrder", ValueType.oneOf(DateOrder.class))
            .usually(DateOrder.PLAIN)
            .named(Messages.DatesWithSlashes, Messages.Whether03072019);

    public static final RecordSettings DEFAULT = new RecordSettings(List.of(), List.of(), null, DATE_ORDER.usual());
    public static final OptionSet<RecordSettings> OPTIONS = new OptionSet<>(
            Messages.Measurements,
            "org.clockface.analysis.measured",
            RecordSettings.class,
            DEFAULT,
            List.of(COLUMNS, TIME_ZONE, DATE_ORDER));

    /** How a date with slashes is read. */
    public enum DateOrder {
        PLAIN,
        DMY,
        MDY
    }

    public RecordSettings {
        files = List.copyOf(Objects.requireNonNullElse(files, List.of()));
        columns = List.copyOf(Objects.requireNonNullElse(columns, List.of()));
    }

    public RecordSettings withFiles(List<Path> paths) {
        return new RecordSettings(
                paths.stream()
                        .map(path -> path.toAbsolutePath().normalize().toString())
                        .distinct()
                        .toList(),
                columns,
                timeZone,
                dateOrder);
    }

    public RecordSettings withFile(Path further) {
        return withFiles(
                Stream.concat(files.stream().map(Path::of), Stream.of(further)).toList());
    }

    @Override
    public void validate() throws InputException {
        Texts.require(
                timeZone == null || ZoneId.getAvailableZoneIds().contains(timeZone),
                Messages.IsNotTimeZoneSuch,
                timeZone);
    }
}

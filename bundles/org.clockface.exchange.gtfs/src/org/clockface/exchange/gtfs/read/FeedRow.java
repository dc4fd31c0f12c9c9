package org.clockface.exchange.gtfs.read;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.regex.Pattern;
import org.clockface.exchange.calls.CallSequence;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.exchange.table.Row;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Names;

/** A row of a GTFS table. A cell that cannot be read throws an error that names file, row and column. */
public record FeedRow(Row row, Row header, Map<String, Integer> columns) {
    public static final int NO_TIME = CallSequence.NO_TIME;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,2})?");

    /** An id comes in one Unicode form, since the tables of a feed may differ in theirs. */
    public String text(String column) {
        String text = row.cell(columns.getOrDefault(column, -1));
        return column.endsWith("_id") || "parent_station".equals(column) ? Names.composed(text) : text;
    }

    String where() {
        return row.where();
    }

    /** A whole number that is not negative. Spreadsheets write 3 as 3.0. */
    public int count(String column) throws InputException {
        String text = text(column);
        try {
            return Math.toIntExact(
                    Long.parseUnsignedLong(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text));
        } catch (NumberFormatException | ArithmeticException e) {
            throw isNot(column, Messages.IsNotWholeNumber);
        }
    }

    /** Null where the cells are empty or say 0,0. */
    GeoPosition position(String latitudeColumn, String longitudeColumn) throws InputException {
        if (text(latitudeColumn).isEmpty() && text(longitudeColumn).isEmpty()) {
            return null;
        }
        double latitude = degrees(latitudeColumn, 90);
        double longitude = degrees(longitudeColumn, 180);
        return latitude == 0 && longitude == 0 ? null : new GeoPosition(latitude, longitude);
    }

    private double degrees(String column, int limit) throws InputException {
        double value = DECIMAL.matcher(text(column)).matches()
                ? Double.parseDouble(text(column).replace(',', '.'))
                : Double.NaN;
        if (!(Math.abs(value) <= limit)) {
            throw isNot(column, limit == 90 ? Messages.IsNotNumberOfDegrees : Messages.IsNotNumberOfDegreesUp);
        }
        return value;
    }

    /** {@link #NO_TIME} for an empty cell. */
    public int time(String column) throws InputException {
        String text = text(column);
        return text.isEmpty()
                ? NO_TIME
                : ClockTime.parse(text).orElseThrow(() -> isNot(column, Messages.IsNotTimeSuch));
    }

    LocalDate date(String column) throws InputException {
        try {
            return LocalDate.parse(text(column).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw isNot(column, Messages.IsNotDateSuch);
        }
    }

    /** The complaint is a sentence, with {0} for the cell. */
    InputException isNot(String column, String complaint) {
        return new InputException(
                Texts.format(Messages.Column, where(), column) + ": " + Texts.format(complaint, text(column)));
    }
}

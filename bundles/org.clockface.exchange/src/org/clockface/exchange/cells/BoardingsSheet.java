package org.clockface.exchange.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockface.exchange.internal.Messages;
import org.clockface.exchange.table.Row;
import org.clockface.exchange.table.Sheets;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.CellText;
import org.clockface.model.values.Names;

/** Reads the boardings of stations from a planner's sheet: a column of stations and one of counts, with or without headers. */
public final class BoardingsSheet {
    private static final Pattern STATION =
            Pattern.compile("(station|stop|haltestelle|arret|gare)s?(name|nom)?|name|nom");
    private static final Pattern COUNT =
            Pattern.compile("boardings?|passengers|count|ons|einsteiger|einsteigende|fahrgaste|montees|voyageurs");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,' ’\\u00A0\\u202F])\\d{3}(\\1\\d{3})*");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}([.,]\\d{1,20})?([eE]\\+?0?\\d)?");
    private static final long MAX_BYTES = 20_000_000;

    private BoardingsSheet() {}

    /** By station. Rows of one station, as for its platforms or lines, add up. */
    public static Map<String, Double> read(Path file) throws InputException {
        try {
            Texts.require(!Files.isDirectory(file), Messages.IsFolderAndNoSheet, file);
            Texts.require(Files.size(file) <= MAX_BYTES, Messages.IsLargerThanLimit, file);
            return read(
                    file.toString(),
                    Sheets.read(file).stream()
                            .filter(rows -> !rows.isEmpty())
                            .findFirst()
                            .orElse(List.of()));
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** From the cells that a spreadsheet has copied. */
    public static Map<String, Double> readPasted(String text) throws InputException {
        String source = Messages.PastedText;
        try {
            List<List<String>> cells = CellText.readPasted(text);
            return read(
                    source,
                    IntStream.range(0, cells.size())
                            .mapToObj(i -> new Row(source, i + 1, cells.get(i)))
                            .filter(row -> !row.isBlank())
                            .toList());
        } catch (IOException e) {
            throw InputException.cannot("read", Messages.PastedTextInline, e);
        }
    }

    private static Map<String, Double> read(String source, List<Row> rows) throws InputException {
        int header = IntStream.range(0, rows.size())
                .filter(i -> column(rows.get(i), STATION) >= 0 && column(rows.get(i), COUNT) >= 0)
                .findFirst()
                .orElse(-1);
        Texts.require(rows.size() > header + 1, Messages.HasNoBoardings, source);
        Texts.require(
                header >= 0
                        || rows.stream()
                                .allMatch(row -> row.cells().stream().skip(2).allMatch(String::isEmpty)),
                Messages.NeedsHeadersStationAndBoardings,
                source);
        int station = header < 0 ? 0 : column(rows.get(header), STATION);
        int count = header < 0 ? 1 : column(rows.get(header), COUNT);
        int width = header < 0 ? 2 : rows.get(header).cells().size();
        Map<String, Double> boardings = new LinkedHashMap<>();
        for (Row row : rows.subList(header + 1, rows.size())) {
            Texts.require(!row.cell(station).isEmpty(), Messages.StationIsMissing, row.where(station));
            Texts.require(
                    row.cells().stream().skip(width).allMatch(String::isEmpty),
                    Messages.HasMoreCellsThanThere,
                    row.where());
            boardings.merge(row.cell(station), number(row, count), Double::sum);
        }
        return boardings;
    }

    private static int column(Row row, Pattern header) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> header.matcher(Names.key(row.cell(i))).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Passengers are counted, so three digits after a mark are thousands. */
    private static double number(Row row, int column) throws InputException {
        String text = row.cell(column);
        if (text.length() < 20 && THOUSANDS.matcher(text).matches()) {
            return Double.parseDouble(text.replaceAll("\\D", ""));
        }
        if (!NUMBER.matcher(text).matches()) {
            throw row.isNot(column, Messages.IsNotNumberOfBoardings);
        }
        return Double.parseDouble(text.replace(',', '.'));
    }
}

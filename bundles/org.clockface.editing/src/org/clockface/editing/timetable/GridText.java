package org.clockface.editing.timetable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Trip;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.typed.CellText;
import org.clockface.model.typed.SheetHeaders;
import org.clockface.model.typed.TypedTimes;
import org.clockface.model.values.Names;
import org.clockface.report.output.SpreadsheetText;

/** A grid as the tab-separated text that spreadsheets copy and paste. */
public final class GridText {
    private GridText() {}

    /** With labels, each row starts with its station and "arr" or "dep", as in a timetable sheet. */
    public static String copy(TripGrid grid, List<TripGrid.Row> rows, List<Trip> trips, boolean hasLabels) {
        return rows.stream()
                .map(row -> Stream.concat(
                                hasLabels
                                        ? Stream.of(
                                                grid.label(row),
                                                row.stop() < 0 ? "" : row.part().label())
                                        : Stream.empty(),
                                trips.stream().map(trip -> grid.text(row, trip)))
                        .map(SpreadsheetText::field)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /**
     * Writes the text from the cell on, and returns the trips. Where its first column holds station names, they decide
     * the rows instead. A first row of -1 is the first station's, unless the text has all rows of the grid.
     */
    public static List<Trip> paste(GridEdits edits, TripGrid grid, int row, int firstColumn, String text)
            throws InputException {
        List<List<String>> lines = cells(text);
        InputException.require(!lines.isEmpty(), Messages.ClipboardHoldsNoText);
        Set<String> names = grid.stations().stream()
                .map(station -> Names.key(Labels.of(station)))
                .collect(Collectors.toSet());
        boolean hasLabels = lines.stream()
                .anyMatch(line -> names.contains(Names.key(line.get(0)))
                        && TypedTimes.parse(line.get(0)).isEmpty());
        int firstRow = row >= 0
                ? row
                : lines.size() == grid.rows().size()
                        ? 0
                        : (int) grid.rows().stream()
                                .filter(each -> each.stop() < 0)
                                .count();
        if (hasLabels) {
            lines = lines.stream()
                    .filter(line -> !String.join("", line).isEmpty())
                    .toList();
        } else {
            Texts.require(
                    firstRow + lines.size() <= grid.rows().size(),
                    Messages.ClipboardHasRowsAndOnly,
                    lines.size(),
                    grid.rows().size() - firstRow);
        }
        List<TripGrid.Row> rows =
                hasLabels ? rowsByName(grid, lines) : grid.rows().subList(firstRow, firstRow + lines.size());
        int skipped = !hasLabels
                ? 0
                : lines.stream().allMatch(line -> cell(line, 1).isEmpty() || SheetHeaders.isMark(cell(line, 1)))
                        ? 2
                        : 1;
        List<Trip> trips = new ArrayList<>();
        int width = lines.stream().mapToInt(List::size).max().orElseThrow();
        for (int column = skipped; column < width; column++) {
            List<GridEdits.Entry> entries = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                if (rows.get(i) != null) {
                    entries.add(new GridEdits.Entry(rows.get(i), cell(lines.get(i), column)));
                }
            }
            try {
                Optional.ofNullable(edits.write(firstColumn + column - skipped, entries))
                        .ifPresent(trips::add);
            } catch (InputException e) {
                throw new InputException(Texts.format(Messages.ColumnOfClipboard, column + 1, e.getMessage()), e);
            }
        }
        return trips;
    }

    /** Null for a title or a category, which the line itself holds. */
    private static List<TripGrid.Row> rowsByName(TripGrid grid, List<List<String>> lines) throws InputException {
        List<String> keys = grid.stations().stream()
                .map(station -> Names.key(Labels.of(station)))
                .toList();
        List<TripGrid.Row> rows = new ArrayList<>();
        int stop = -1;
        for (int i = 0; i < lines.size(); i++) {
            List<String> line = lines.get(i);
            String key = Names.key(line.get(0));
            boolean followsArrival =
                    i > 0 && rows.get(i - 1) != null && rows.get(i - 1).part() == TripGrid.Part.ARRIVAL;
            int ahead = keys.subList(stop + 1, keys.size()).indexOf(key);
            if (followsArrival && (key.isEmpty() || key.equals(keys.get(stop)))) {
                rows.add(new TripGrid.Row(TripGrid.Part.DEPARTURE, stop));
            } else if (ahead >= 0) {
                stop += 1 + ahead;
                boolean standsTwice = i + 1 < lines.size()
                        && (Names.key(lines.get(i + 1).get(0)).equals(key)
                                || lines.get(i + 1).get(0).isEmpty());
                rows.add(new TripGrid.Row(standsTwice ? TripGrid.Part.ARRIVAL : TripGrid.Part.TIME, stop));
            } else if (stop < 0 && line.stream().noneMatch(cell -> cell.matches("\\d\\d?:\\d\\d.*"))) {
                rows.add(headRow(key));
            } else {
                throw new InputException(
                        keys.contains(key)
                                ? Texts.format(Messages.RowOfClipboardIsOut, i + 1, line.get(0))
                                : Texts.format(
                                        Messages.RowOfClipboardThisDirection,
                                        i + 1,
                                        line.get(0),
                                        Names.nearest(
                                                line.get(0),
                                                grid.stations().stream()
                                                        .map(Labels::of)
                                                        .toList())));
            }
        }
        return rows;
    }

    private static TripGrid.Row headRow(String key) {
        TripGrid.Part part = SheetHeaders.NUMBER.matcher(key).matches()
                        || SheetHeaders.STATION.matcher(key).matches()
                ? TripGrid.Part.NAME
                : SheetHeaders.DAYS.matcher(key).matches() ? TripGrid.Part.DAYS : null;
        return TripGrid.HEAD.stream()
                .filter(row ->
                        row.part() == part || Names.key(row.part().label()).equals(key))
                .findFirst()
                .orElse(null);
    }

    private static String cell(List<String> line, int column) {
        return column < line.size() ? line.get(column) : "";
    }

    private static List<List<String>> cells(String text) throws InputException {
        try {
            return CellText.readPasted(text).stream()
                    .map(line -> line.stream().map(SpreadsheetText::restore).toList())
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", Messages.Clipboard, e);
        }
    }
}

package org.clockface.regularity;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.exchange.table.TextSource;
import org.clockface.exchange.table.TextTable;
import org.clockface.model.io.InputException;
import org.clockface.regularity.internal.FrameworkSheetReader;
import org.clockface.report.Cell;
import org.clockface.report.SpreadsheetText;

/** The framework as a sheet: station, minute, category, interval, and optionally line and hours. */
public final class FrameworkSheet {
    private FrameworkSheet() {}

    public static List<Service> read(TextSource source) throws InputException {
        try {
            return FrameworkSheetReader.read(source.name(), TextTable.readAll(source));
        } catch (IOException e) {
            throw InputException.cannot("read", source.name(), e);
        }
    }

    public static List<Service> read(Path file) throws InputException {
        return read(TextSource.of(file));
    }

    /** CSV that {@link #read} turns into the same services. */
    public static String write(List<Service> framework) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord("Station", "Minute", "Category", "Interval", "Line", "Hours");
            framework.forEach(service -> write(csv, service));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(CsvWriter csv, Service service) {
        Integer previous = null;
        for (Service.Stop stop : service.stops()) {
            for (int time : Stream.of(stop.arrival(), stop.departure())
                    .filter(Objects::nonNull)
                    .toList()) {
                int furtherHours = previous == null ? 0 : (time - previous) / 60;
                String minute = time % 60 + (furtherHours > 0 ? "+" + furtherHours + "h" : "");
                String station = SpreadsheetText.protect(stop.station());
                if (previous == null) {
                    csv.writeRecord(
                            station,
                            minute,
                            SpreadsheetText.protect(service.category()),
                            Cell.plain(service.interval()),
                            SpreadsheetText.protect(service.line()),
                            hours(service));
                } else {
                    csv.writeRecord(station, minute, "", "", "", "");
                }
                previous = time;
            }
        }
    }

    private static String hours(Service service) {
        if (service.hour() == null) {
            return "";
        }
        return service.cycleHours() == 2
                ? (service.hour() % 2 == 0 ? "even" : "odd")
                : service.hour().toString();
    }
}

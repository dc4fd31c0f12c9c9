package org.clockface.exchange.gtfs.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The tables of a feed, written one after the other into a zip. */
final class FeedWriter {
    private final ZipOutputStream zip;

    FeedWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    void finish() throws IOException {
        zip.finish();
    }

    static List<String> row(Object... values) {
        return Arrays.stream(values)
                .map(value -> value instanceof Double number
                        ? BigDecimal.valueOf(number).toPlainString()
                        : Objects.toString(value, ""))
                .toList();
    }

    void table(String name, String header, Stream<List<String>> rows) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        csv.writeRecord(header.split(","));
        rows.forEachOrdered(csv::writeRecord);
        csv.flush();
    }
}

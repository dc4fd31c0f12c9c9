package org.clockface.tests.support;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A GTFS feed of our own, small enough to work out by hand: one tram line A–B–C, with a trip each way. */
public final class SmallFeed {
    private final Map<String, String> tables = new TreeMap<>();

    public SmallFeed() {
        with("agency", "agency_name,agency_url,agency_timezone", "Test,https://example.org,UTC");
        with("routes", "route_id,route_short_name,route_type,route_color", "r,1,0,FF0000");
        // A thousandth of a degree of latitude is 111.195 m.
        with("stops", "stop_id,stop_name,stop_lat,stop_lon", "a,A,45.000,5", "b,B,45.005,5", "c,C,45.010,5");
        with(
                "calendar",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                "s,1,1,1,1,1,0,0,20250101,20251231");
        with("trips", "route_id,service_id,trip_id", "r,s,out", "r,s,back");
        withTimes(
                "out,08:00:00,08:00:00,a,1",
                "out,08:02:00,08:02:30,b,2",
                "out,08:05:00,08:05:00,c,3",
                "back,08:10:00,08:10:00,c,1",
                "back,08:12:00,08:12:00,b,2",
                "back,08:14:00,08:14:00,a,3");
    }

    /** Replaces a table. */
    public SmallFeed with(String table, String... rows) {
        tables.put(table, String.join("\n", rows) + "\n");
        return this;
    }

    public SmallFeed withTimes(String... rows) {
        return with("stop_times", "trip_id,arrival_time,departure_time,stop_id,stop_sequence", String.join("\n", rows));
    }

    public SmallFeed plus(String table, String... rows) {
        return with(table, tables.get(table) + String.join("\n", rows));
    }

    public String text(String table) {
        return tables.get(table);
    }

    public SmallFeed without(String table) {
        tables.remove(table);
        return this;
    }

    /** Changes the text of every table. */
    public SmallFeed map(UnaryOperator<String> change) {
        tables.replaceAll((table, text) -> change.apply(text));
        return this;
    }

    public Path writeFolder(Path parent, Charset charset) throws IOException {
        Path folder = Files.createTempDirectory(parent, "feed");
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey() + ".txt"), table.getValue(), charset);
        }
        return folder;
    }

    public Path writeZip(Path parent, String prefix) throws IOException {
        Path zip = Files.createTempFile(parent, "feed", ".zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                out.putNextEntry(new ZipEntry(prefix + table.getKey() + ".txt"));
                out.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return zip;
    }
}

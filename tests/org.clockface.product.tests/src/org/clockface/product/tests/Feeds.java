package org.clockface.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small feeds of our own. */
final class Feeds {
    private Feeds() {}

    /** One tram line A–B–C. It runs on weekdays, every so many seconds from 06:00 until the end. */
    static Path frequent(Path folder, int headwaySeconds, String end) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("routes.txt"), "route_id,route_short_name,route_type\nr,1,0\n");
        Files.writeString(
                folder.resolve("stops.txt"),
                "stop_id,stop_name,stop_lat,stop_lon\na,A,45,5\nb,B,45.005,5\nc,C,45.01,5\n");
        Files.writeString(
                folder.resolve("calendar.txt"),
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\ns,1,1,1,1,1,0,0,20250101,20251231\n");
        Files.writeString(folder.resolve("trips.txt"), "route_id,service_id,trip_id\nr,s,t\n");
        Files.writeString(
                folder.resolve("stop_times.txt"),
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence\nt,6:00:00,6:00:00,a,1\nt,6:02:00,6:02:00,b,2\nt,6:04:00,6:04:00,c,3\n");
        Files.writeString(
                folder.resolve("frequencies.txt"),
                "trip_id,start_time,end_time,headway_secs\nt,06:00:00," + end + "," + headwaySeconds + "\n");
        return folder;
    }
}

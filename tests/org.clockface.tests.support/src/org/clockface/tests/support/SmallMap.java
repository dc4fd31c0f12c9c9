package org.clockface.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A map of our own in OpenStreetMap's XML. Positions are metres east and north of a point on the equator, as "x,y". */
public final class SmallMap {
    private static final double METRES_PER_DEGREE = 111_195;

    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();

    /** As a feed has it. */
    public static String latitudeLongitude(double x, double y) {
        return String.format(Locale.ROOT, "%.6f,%.6f", y / METRES_PER_DEGREE, 10 + x / METRES_PER_DEGREE);
    }

    /** Points, and tags as "key=value", each with blanks between them. */
    public SmallMap way(String points, String tags) {
        ways.append("<way id='").append(ways.length() + 1).append("'>");
        Stream.of(points.split(" "))
                .forEach(point ->
                        ways.append("<nd ref='%s'/>".formatted(nodes.computeIfAbsent(point, key -> nodes.size() + 1))));
        Stream.of(tags.split(" "))
                .forEach(tag -> ways.append("<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("="))));
        ways.append("</way>\n");
        return this;
    }

    public Path write(Path folder) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version='1.0'?>\n<osm version='0.6'>\n").append(ways);
        nodes.forEach((point, id) -> {
            String[] degrees = latitudeLongitude(
                            Double.parseDouble(point.split(",")[0]), Double.parseDouble(point.split(",")[1]))
                    .split(",");
            xml.append("<node id='%s' lat='%s' lon='%s'/>\n".formatted(id, degrees[0], degrees[1]));
        });
        return Files.writeString(folder.resolve("map.osm"), xml + "</osm>");
    }
}

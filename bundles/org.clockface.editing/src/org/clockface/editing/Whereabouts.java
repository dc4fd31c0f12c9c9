package org.clockface.editing;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.editing.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.Names;

/** Reads where on the earth a new plan lies. */
public final class Whereabouts {
    private static final Map<String, GeoPosition> CITIES = new TreeMap<>(Map.ofEntries(
            city("Amsterdam", 52.373, 4.893),
            city("Basel", 47.556, 7.589),
            city("Berlin", 52.52, 13.405),
            city("Bern", 46.948, 7.447),
            city("Bordeaux", 44.838, -0.579),
            city("Brno", 49.195, 16.608),
            city("Brussels", 50.847, 4.352),
            city("Budapest", 47.498, 19.04),
            city("Cologne", 50.938, 6.957),
            city("Dresden", 51.05, 13.737),
            city("Dublin", 53.35, -6.26),
            city("Frankfurt", 50.111, 8.682),
            city("Geneva", 46.204, 6.143),
            city("Gothenburg", 57.707, 11.967),
            city("Graz", 47.071, 15.438),
            city("Helsinki", 60.17, 24.941),
            city("Kraków", 50.062, 19.937),
            city("Lausanne", 46.52, 6.633),
            city("Leipzig", 51.34, 12.375),
            city("Lisbon", 38.722, -9.139),
            city("London", 51.507, -0.128),
            city("Lyon", 45.764, 4.836),
            city("Madrid", 40.417, -3.704),
            city("Manchester", 53.479, -2.245),
            city("Melbourne", -37.814, 144.963),
            city("Milan", 45.464, 9.19),
            city("Montpellier", 43.611, 3.877),
            city("Munich", 48.137, 11.576),
            city("New York", 40.713, -74.006),
            city("Oslo", 59.913, 10.739),
            city("Paris", 48.857, 2.352),
            city("Prague", 50.088, 14.421),
            city("Rome", 41.893, 12.483),
            city("Stockholm", 59.329, 18.069),
            city("Strasbourg", 48.583, 7.746),
            city("Toronto", 43.653, -79.384),
            city("Vienna", 48.208, 16.373),
            city("Warsaw", 52.23, 21.011),
            city("Zurich", 47.374, 8.541)));

    private static final Pattern DEGREES = Pattern.compile("(-?\\d{1,2}[.,]\\d+)[,;/\\s]+(-?\\d{1,3}[.,]\\d+)");

    private Whereabouts() {}

    private static Map.Entry<String, GeoPosition> city(String name, double latitude, double longitude) {
        return Map.entry(name, new GeoPosition(latitude, longitude));
    }

    public static List<String> cities() {
        return List.copyOf(CITIES.keySet());
    }

    /** The city of the system's time zone, where that is among them. */
    public static String suggestion() {
        String city = ZoneId.systemDefault().getId().replaceFirst(".*/", "").replace('_', ' ');
        return CITIES.containsKey(city) ? city : "Cologne";
    }

    /** One of the cities, or a latitude and a longitude anywhere in the text, as in the address of a web map. */
    public static GeoPosition parse(String text) throws InputException {
        Matcher degrees = DEGREES.matcher(text);
        if (degrees.find()) {
            return new GeoPosition(degrees(degrees.group(1), 90), degrees(degrees.group(2), 180));
        }
        return CITIES.entrySet().stream()
                .filter(city -> Names.key(city.getKey()).equals(Names.key(text)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> Texts.refusal(Messages.IsNotInListType, text));
    }

    private static double degrees(String text, int most) throws InputException {
        double value = Double.parseDouble(text.replace(',', '.'));
        Texts.require(Math.abs(value) <= most, Messages.DegreesIsNoPlaceOn, text);
        return value;
    }
}

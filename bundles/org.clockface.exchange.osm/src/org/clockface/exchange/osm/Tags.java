package org.clockface.exchange.osm;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.model.maps.MapFeature.Kind;
import org.clockface.model.maps.MapFeature.Running;

/** What OpenStreetMap's tags mean here. A kind is null for what is not kept. */
record Tags(UnaryOperator<String> of) {
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3})(?:\\.\\d+)? ?(mph|km/h)?");

    Kind nodeKind() {
        String railway = of.apply("railway");
        if (railway.isEmpty()) {
            return of.apply("public_transport").equals("stop_position")
                            && !of.apply("bus").equals("yes")
                    ? Kind.STOP
                    : null;
        }
        return railway.contains("railway_crossing")
                ? Kind.CROSSING
                : railway.equals("tram_stop") || railway.equals("stop") ? Kind.STOP : null;
    }

    Kind trackKind() {
        return switch (of.apply("railway")) {
            case "tram" -> Kind.TRAM;
            case "light_rail" -> Kind.LIGHT_RAIL;
            case "subway", "monorail" -> Kind.SUBWAY;
            case "rail", "narrow_gauge" -> Kind.RAIL;
            default -> null;
        };
    }

    Kind backgroundKind() {
        return switch (of.apply("highway")) {
            case "motorway", "trunk", "primary", "secondary" -> Kind.MAIN_ROAD;
            case "tertiary",
                    "residential",
                    "unclassified",
                    "living_street",
                    "pedestrian",
                    "busway",
                    "motorway_link",
                    "trunk_link",
                    "primary_link",
                    "secondary_link" -> of.apply("area").equals("yes") ? null : Kind.STREET;
            default -> is("waterway", "river", "canal") || is("natural", "coastline") ? Kind.RIVER : areaKind();
        };
    }

    Kind areaKind() {
        if (is("natural", "water", "bay")
                || is("waterway", "riverbank", "dock")
                || is("landuse", "reservoir", "basin")) {
            return Kind.WATER;
        }
        return is("leisure", "park", "garden")
                        || is("landuse", "forest", "cemetery", "recreation_ground")
                        || is("natural", "wood")
                ? Kind.PARK
                : null;
    }

    private boolean is(String key, String... values) {
        return Arrays.asList(values).contains(of.apply(key));
    }

    /** A street's one-way rule does not bind the rails in it. */
    private String oneWay() {
        return of.apply("oneway:tram").isEmpty() && of.apply("highway").isEmpty()
                ? of.apply("oneway")
                : of.apply("oneway:tram");
    }

    /** Whether vehicles run against the order of its nodes. */
    boolean isReversed() {
        return oneWay().equals("-1") || !isOneWay() && is("railway:preferred_direction", "backward");
    }

    private boolean isOneWay() {
        return List.of("yes", "true", "1", "-1").contains(oneWay());
    }

    Running running() {
        if (!of.apply("service").isEmpty()) {
            return isOneWay() ? Running.ONE_WAY_SIDING : Running.SIDING;
        }
        if (isOneWay()) {
            return Running.ONE_WAY;
        }
        return is("tracks", "2", "3", "4")
                ? Running.DOUBLE
                : is("railway:preferred_direction", "forward", "backward") ? Running.MOSTLY_FORWARD : Running.ANY;
    }

    /** In km/h; 0 where there is none, or a word in its place. */
    int speedLimit() {
        Matcher speed = SPEED.matcher(of.apply(of.apply("maxspeed").isEmpty() ? "maxspeed:forward" : "maxspeed"));
        return speed.matches()
                ? (int) Math.round(Integer.parseInt(speed.group(1)) * ("mph".equals(speed.group(2)) ? 1.609 : 1))
                : 0;
    }

    boolean isOnGround() {
        return is("bridge", "", "no") && is("tunnel", "", "no") && is("layer", "", "0");
    }
}

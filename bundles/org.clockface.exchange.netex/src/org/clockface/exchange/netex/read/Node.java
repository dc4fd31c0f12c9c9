package org.clockface.exchange.netex.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.clockface.model.values.GeoPosition;

/** One element of a NeTEx file with all that it holds, by local names. A path is names with slashes between them. */
record Node(String name, String id, String ref, String order, String text, List<Node> children) {
    static final Node NONE = new Node("", "", "", "", "", List.of());

    /** The first at the path; {@link #NONE} where there is none. */
    Node at(String path) {
        int slash = path.indexOf('/');
        String first = slash < 0 ? path : path.substring(0, slash);
        for (Node child : children) {
            if (child.name.equals(first)) {
                return slash < 0 ? child : child.at(path.substring(slash + 1));
            }
        }
        return NONE;
    }

    /** That of the first of the paths that has any. */
    String text(String... paths) {
        return first(Node::text, paths);
    }

    String ref(String... paths) {
        return first(Node::ref, paths);
    }

    private String first(Function<Node, String> part, String... paths) {
        for (String path : paths) {
            String found = part.apply(at(path));
            if (!found.isEmpty()) {
                return found;
            }
        }
        return "";
    }

    /** The references in the list at the path. */
    List<String> refs(String path) {
        return at(path).children.stream()
                .map(Node::ref)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** The children in their stated order, or else in that of the file. */
    List<Node> ordered() {
        boolean isStated = children.stream().allMatch(child -> child.order.matches("\\d{1,9}"));
        return isStated
                ? children.stream()
                        .sorted(Comparator.comparingInt(child -> Integer.parseInt(child.order)))
                        .toList()
                : children;
    }

    /** Of a Location: in degrees, or a gml:pos in WGS 84. Null where it has neither. */
    GeoPosition position() {
        String[] parts =
                (text("Latitude").isEmpty() ? text("pos") : text("Latitude") + " " + text("Longitude")).split("\\s+");
        try {
            double latitude = Double.parseDouble(parts[0]);
            double longitude = parts.length > 1 ? Double.parseDouble(parts[1]) : Double.NaN;
            return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0)
                    ? new GeoPosition(latitude, longitude)
                    : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}

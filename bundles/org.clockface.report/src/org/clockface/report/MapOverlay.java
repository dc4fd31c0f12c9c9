package org.clockface.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.clockface.report.drawing.Palette;

/**
 * Values to draw on the network, in up to five levels from good to bad.
 *
 * @param levels what each level stands for
 * @param stations by their ids
 * @param links by the {@link #link} of two neighbouring stations
 */
public record MapOverlay(
        String title, List<String> levels, Map<String, Value> stations, Map<Set<String>, Value> links) {

    /** From blue to red, which colour-blind readers can tell apart. */
    public static final List<String> COLOURS = List.of(Palette.BLUE, Palette.SKY, "#E8D44D", Palette.ORANGE, "#B2182B");

    public static final MapOverlay NONE = new MapOverlay("", List.of(), Map.of(), Map.of());

    /** A worse level is also drawn larger. The text is for a tooltip. */
    public record Value(int level, String text) {
        public Value {
            Objects.checkIndex(level, COLOURS.size());
            Objects.requireNonNull(text);
        }

        public String colour() {
            return COLOURS.get(level);
        }

        public double width() {
            return 2.5 + 1.2 * level;
        }

        public double radius() {
            return 2.5 + 0.9 * level;
        }

        /** For several things in one place. */
        public Value worse(Value other) {
            return other.level > level ? other : this;
        }
    }

    public MapOverlay {
        Objects.requireNonNull(title);
        Objects.checkIndex(levels.size(), COLOURS.size() + 1);
        levels = List.copyOf(levels);
        stations = Map.copyOf(stations);
        links = Map.copyOf(links);
    }

    /** The key of the link between two stations, given by their ids in either order. */
    public static Set<String> link(String one, String other) {
        return Set.copyOf(List.of(one, other));
    }

    public boolean isEmpty() {
        return stations.isEmpty() && links.isEmpty();
    }

    public Optional<Value> at(String station) {
        return Optional.ofNullable(stations.get(station));
    }

    public Optional<Value> between(String one, String other) {
        return Optional.ofNullable(links.get(link(one, other)));
    }
}

package org.clockface.network.ui.internal.map;

import org.clockface.model.Station;

/** Two neighbouring stations, in either order. It stands for all track between them. */
public record StationPair(Station one, Station other) {
    @Override
    public boolean equals(Object object) {
        return object instanceof StationPair pair
                && (one == pair.one && other == pair.other || one == pair.other && other == pair.one);
    }

    @Override
    public int hashCode() {
        return one.hashCode() ^ other.hashCode();
    }
}

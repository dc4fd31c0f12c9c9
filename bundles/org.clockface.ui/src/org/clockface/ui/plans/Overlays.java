package org.clockface.ui.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.report.MapOverlay;
import org.clockface.report.map.MapVehicle;

/** What each perspective draws on the map of an open plan. */
public final class Overlays {
    private final Map<String, MapOverlay> byPerspective = new HashMap<>();

    private final Map<String, List<MapVehicle>> vehicles = new HashMap<>();

    private MapOverlay aboveAll;

    private Overlays() {}

    public static Overlays of(PlanSession session) {
        return session.attachment(Overlays.class, Overlays.class, Overlays::new);
    }

    public MapOverlay get(String perspective) {
        return aboveAll != null ? aboveAll : byPerspective.getOrDefault(perspective, MapOverlay.NONE);
    }

    /** It shows in every perspective, until null is put. */
    void putAboveAll(MapOverlay overlay) {
        aboveAll = overlay;
    }

    /** The map follows with the next {@code RESULTS}. */
    public void put(String perspective, MapOverlay overlay) {
        byPerspective.put(perspective, overlay);
    }

    public List<MapVehicle> vehicles(String perspective) {
        return vehicles.getOrDefault(perspective, List.of());
    }

    /** The map follows with the next {@code VEHICLES}. */
    public void putVehicles(String perspective, List<MapVehicle> moved) {
        vehicles.put(perspective, moved);
    }
}

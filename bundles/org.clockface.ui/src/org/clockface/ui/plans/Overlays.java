package org.clockface.ui.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.report.MapOverlay;
import org.clockface.report.map.MapVehicle;

/** What each perspective draws on the map and in the diagram of an open plan: the result of its front analysis. */
public final class Overlays {
    private final Map<String, String> frontAnalyses = new HashMap<>();
    private final Map<String, MapOverlay> overlays = new HashMap<>();
    private final Map<String, TripProposal> proposals = new HashMap<>();

    private final Map<String, List<MapVehicle>> vehicles = new HashMap<>();

    private MapOverlay aboveAll;

    private Overlays() {}

    public static Overlays of(PlanSession session) {
        return session.attachment(Overlays.class, Overlays.class, Overlays::new);
    }

    public MapOverlay get(String perspective) {
        return aboveAll != null ? aboveAll : overlays.getOrDefault(frontAnalyses.get(perspective), MapOverlay.NONE);
    }

    public TripProposal proposal(String perspective) {
        return proposals.getOrDefault(frontAnalyses.get(perspective), TripProposal.NONE);
    }

    /** Returns whether another analysis was in front. */
    public boolean bringToFront(String perspective, String analysis) {
        return !analysis.equals(frontAnalyses.put(perspective, analysis));
    }

    /** It shows in every perspective, until null is put. */
    void putAboveAll(MapOverlay overlay) {
        aboveAll = overlay;
    }

    /** The map follows with the next {@code RESULTS}. */
    public void put(String perspective, String analysis, MapOverlay overlay, TripProposal proposal) {
        frontAnalyses.putIfAbsent(perspective, analysis);
        overlays.put(analysis, overlay);
        proposals.put(analysis, proposal);
    }

    public List<MapVehicle> vehicles(String perspective) {
        return vehicles.getOrDefault(perspective, List.of());
    }

    /** The map follows with the next {@code VEHICLES}. */
    public void putVehicles(String perspective, List<MapVehicle> moved) {
        vehicles.put(perspective, moved);
    }
}

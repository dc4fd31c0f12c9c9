package org.clockface.network.ui.internal.parts;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Place;
import org.clockface.model.text.Texts;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.map.Camera;
import org.clockface.network.ui.internal.map.Extent;
import org.clockface.network.ui.internal.map.FaultSigns;
import org.clockface.network.ui.internal.map.Glyph;
import org.clockface.network.ui.internal.map.LineFilter;
import org.clockface.network.ui.internal.map.Look;
import org.clockface.network.ui.internal.map.MapKind;
import org.clockface.network.ui.internal.map.PointGlyph;
import org.clockface.network.ui.internal.map.Positions;
import org.clockface.network.ui.internal.map.Scene;
import org.clockface.network.ui.internal.map.TrackGlyph;
import org.clockface.report.MapOverlay;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;
import org.clockface.report.map.MapPoint;
import org.clockface.report.map.MapVehicle;
import org.clockface.ui.plans.Overlays;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.MarkPainter;
import org.clockface.ui.widgets.Theme;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** GEF's viewer on a plan's network, with a camera in place of scroll bars. */
public final class NetworkViewer extends GraphicalViewerImpl {
    static final double GRID = Positions.USUAL_SPACING / 4;

    private static final double CLOSEST_FIT_PIXELS = 110;
    private static final double REVEAL_PIXELS = 70;
    private static final double DETAIL_PIXELS = 300;

    private final PlanSession session;
    private final Camera camera = new Camera();
    private final SelectionLink selection;
    private final MarkPainter painter;
    private final Background background;
    private final PaintedMap painted;
    private final ListenerList<Runnable> watchers = new ListenerList<>();
    private Scene scene;
    private FaultSigns faults;
    private List<Mark> feedback = List.of();
    private String hint = "";
    private String perspective = "";
    private MapOverlay overlay = MapOverlay.NONE;
    private boolean snaps;
    private long drawnRevision;
    private long drawnNetwork;

    /** The map follows the window's size until the user moves it. */
    private boolean isFitted = true;

    public NetworkViewer(Composite parent, PlanSession session) {
        this.session = session;
        drawnRevision = session.mapRevision();
        drawnNetwork = session.networkRevision();
        scene = newScene(MapKind.of(session.plan()));
        snaps = scene.kind().isSchematic() || session.plan().getStations().isEmpty();
        faults = new FaultSigns(session.faults());
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        painter = new MarkPainter(canvas, Theme.of(canvas));
        setControl(canvas);
        background = new Background(this);
        painted = new PaintedMap(this);
        setContents(new NetworkPart(this));
        selection = new SelectionLink(this);
        canvas.addListener(SWT.Resize, event -> {
            boolean showedAll = showsAll();
            camera.resize(canvas.getClientArea().width, canvas.getClientArea().height);
            if (isFitted || showedAll && !showsAll()) {
                fit();
            }
        });
        Navigation.install(this);
    }

    public PlanSession session() {
        return session;
    }

    public Camera camera() {
        return camera;
    }

    public Scene scene() {
        return scene;
    }

    public Look look() {
        return new Look(camera, scene.spacing() * camera.scale());
    }

    PaintedMap painted() {
        return painted;
    }

    Background background() {
        return background;
    }

    MarkPainter painter() {
        return painter;
    }

    public MapOverlay overlay() {
        return overlay;
    }

    public List<MapVehicle> vehicles() {
        return Overlays.of(session).vehicles(perspective);
    }

    /** Decides the overlay. */
    public void setPerspective(String id) {
        perspective = id;
        changed(PlanSession.Change.RESULTS);
    }

    FaultSigns faults() {
        return faults;
    }

    public Optional<GlyphPart> part(Object key) {
        return Optional.ofNullable(getEditPartRegistry().get(key) instanceof GlyphPart part ? part : null);
    }

    public Optional<Glyph> glyphAt(MapPoint pixel) {
        return findObjectAt(new org.eclipse.draw2d.geometry.Point((int) pixel.x(), (int) pixel.y()))
                        instanceof GlyphPart part
                ? Optional.of(part.glyph())
                : Optional.empty();
    }

    public Optional<Place> placeAt(MapPoint pixel) {
        return glyphAt(pixel).map(Glyph::key).filter(Place.class::isInstance).map(Place.class::cast);
    }

    public MapPoint pixel(Place place) {
        return scene.glyphs().get(place) instanceof PointGlyph point
                ? point.pixel(look())
                : camera.toScreen(scene.positions().at(place));
    }

    /** Empty unless one track alone is selected and on show. */
    public Optional<TrackGlyph> selectedTrack() {
        List<?> parts = getSelectedEditParts();
        return parts.size() == 1
                        && parts.get(0) instanceof GlyphPart part
                        && part.glyph() instanceof TrackGlyph track
                        && track.isShown(look())
                ? Optional.of(track)
                : Optional.empty();
    }

    public List<Handle> handles() {
        return selectedTrack().map(track -> Handle.of(track, look())).orElse(List.of());
    }

    public Optional<Handle> handleAt(MapPoint pixel) {
        return handles().stream().filter(handle -> handle.isAt(pixel)).findFirst();
    }

    public void changed(PlanSession.Change change) {
        switch (change) {
            case PLAN, VIEW -> {
                boolean isOffTheMap = change == PlanSession.Change.PLAN && drawnRevision == session.mapRevision();
                Set<EObject> lit = Set.copyOf(selection.lit());
                if (!isOffTheMap) {
                    isFitted = false;
                    show(
                            change == PlanSession.Change.PLAN && hasCurrentNetwork()
                                    ? scene.moved(session.plan())
                                    : newScene(scene.kind()));
                }
                selection.showSessionSelection();
                if (isOffTheMap && lit.equals(selection.lit())) {

                    return;
                }
            }
            case SELECTION -> selection.showSessionSelection();
            case PROBLEMS -> faults = new FaultSigns(session.faults());
            case REVEAL -> reveal();
            case RESULTS, VEHICLES -> {
                MapOverlay values = Overlays.of(session).get(perspective);
                // Dots for stations would be taken for vehicles.
                overlay = vehicles().isEmpty()
                        ? values
                        : new MapOverlay(Messages.VehicleDelay, values.levels(), Map.of(), values.links());
            }
            default -> {
                return;
            }
        }
        redraw();
    }

    /** Whether the scene has the plan's present links and routes, which it lacks between an edit and the news of it. */
    boolean hasCurrentNetwork() {
        return drawnNetwork == session.networkRevision();
    }

    private Scene newScene(MapKind kind) {
        return new Scene(session.plan(), kind, LineFilter.of(session)::shows);
    }

    private void show(Scene next) {
        scene = next;
        drawnRevision = session.mapRevision();
        drawnNetwork = session.networkRevision();
        selection.silently(getContents()::refresh);
    }

    /** Shows the schematic or the geographic map. Only the schematic snaps to its grid from the start. */
    public void setSchematic(boolean isSchematic) {
        if (isSchematic != scene.kind().isSchematic()) {
            snaps = isSchematic;
            show(newScene(scene.kind().other()));
            selection.showSessionSelection();
        }
        fit();
    }

    /** Goes to the selected places and links, or else to what the selection lights up, near enough to tell them apart. */
    private void reveal() {
        List<EObject> onMap = session.selection().stream()
                .filter(element -> element instanceof Place || element instanceof Link)
                .toList();
        Collection<EObject> targets = onMap.isEmpty() ? selection.lit() : onMap;
        if (!scene.glyphs().keySet().containsAll(onMap)
                || session.selected(Line.class).stream()
                        .anyMatch(line -> !LineFilter.of(session).shows(line))) {
            LineFilter.of(session).show(line -> true);
        }
        List<MapPoint> points = targets.stream()
                .flatMap(element ->
                        element instanceof Link link ? Stream.of(link.getFrom(), link.getTo()) : Stream.of(element))
                .filter(Place.class::isInstance)
                .map(place -> scene.positions().at((Place) place))
                .toList();
        if (!points.isEmpty()) {
            boolean needsDetail = onMap.size() == 1 && onMap.get(0) instanceof org.clockface.model.Point;
            camera.fit(
                    Extent.of(points),
                    Math.max(camera.scale(), (needsDetail ? DETAIL_PIXELS : REVEAL_PIXELS) / scene.spacing()));
            isFitted = false;
            selection.showSessionSelection();
        }
    }

    /** What the window shows, without the marks of editing. */
    public Drawing picture() {
        return new Drawing(camera.width(), camera.height(), new MapView(this).plain());
    }

    List<Mark> workingMarks() {
        List<Mark> marks = new MapView(this).working(selection);
        marks.addAll(feedback);
        long hidden = LineFilter.of(session).hiddenCount();
        marks.addAll(MapView.hint(
                !hint.isEmpty()
                        ? hint
                        : scene.glyphs().isEmpty() && hidden == 0
                                ? Messages.EmptyHint
                                : hidden > 0
                                        ? Texts.format(Messages.HiddenHint, Texts.format(Messages.Lines, hidden))
                                        : "",
                this));
        return marks;
    }

    public void showFeedback(List<Mark> marks) {
        if (!marks.equals(feedback)) {
            feedback = marks;
            redraw();
        }
    }

    /** Says how to use the active tool; empty for nothing. */
    public void showHint(String text) {
        hint = text;
        redraw();
    }

    public boolean snaps() {
        return snaps;
    }

    public void setSnaps(boolean isOn) {
        snaps = isOn;
        redraw();
    }

    /** The nearest point of the grid, where that is on. */
    public MapPoint snap(MapPoint point) {
        return snaps ? new MapPoint(Math.round(point.x() / GRID) * GRID, Math.round(point.y() / GRID) * GRID) : point;
    }

    private boolean showsAll() {
        return camera.visible(0).contains(scene.extent());
    }

    public void fit() {
        camera.fitBelowLegend(scene.extent(), CLOSEST_FIT_PIXELS / scene.spacing());
        isFitted = true;
        redraw();
    }

    public void zoom(double factor, double x, double y) {
        boolean wasDetailed = look().isDetailed();
        camera.zoom(factor, x, y);
        if (look().isDetailed() != wasDetailed) {
            selection.showSessionSelection();
        }
        isFitted = false;
        redraw();
    }

    public void pan(double right, double down) {
        camera.pan(right, down);
        isFitted = false;
        redraw();
        painted.changed(true);
    }

    /** Those who are told whenever the picture changes. */
    public ListenerList<Runnable> watchers() {
        return watchers;
    }

    private void redraw() {
        if (getControl() != null && !getControl().isDisposed()) {
            painted.changed(false);
            getControl().redraw();
            watchers.forEach(Runnable::run);
        }
    }

    @Override
    public void reveal(EditPart part) {
        // GEF reveals whatever is clicked, and the map must not move under the pointer.
    }
}

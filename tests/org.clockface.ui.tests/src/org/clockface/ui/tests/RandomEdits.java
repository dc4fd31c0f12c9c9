package org.clockface.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.clockface.editing.network.Deletion;
import org.clockface.editing.network.Fragment;
import org.clockface.editing.network.LineEdits;
import org.clockface.editing.network.LinkEdits;
import org.clockface.editing.network.PlaceEdits;
import org.clockface.editing.properties.ElementProperties;
import org.clockface.editing.properties.Property;
import org.clockface.editing.timetable.Direction;
import org.clockface.editing.timetable.GridEdits;
import org.clockface.editing.timetable.TimetableEdits;
import org.clockface.editing.timetable.TripGrid;
import org.clockface.layout.SchematicLayout;
import org.clockface.model.Element;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Station;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.eclipse.emf.ecore.EClass;

/** Picks one of the editor's edits, with arguments that need not make sense. */
final class RandomEdits {
    private static final List<String> TEXTS = List.of(
            "",
            "|",
            "12",
            "8:15",
            "23:59:30",
            "<b>&",
            "#123456",
            "true",
            "false",
            "Mo-Fr",
            "2025-06-04",
            "45.01, -20.01");

    private final Random random;
    private final PlanBuilder builder;
    private final Plan plan;

    RandomEdits(Random random, Plan plan) {
        this.random = random;
        this.plan = plan;
        builder = new PlanBuilder(plan);
    }

    private <T> T any(List<T> items) throws InputException {
        InputException.require(!items.isEmpty(), "None left.");
        return items.get(random.nextInt(items.size()));
    }

    private Variant variant() throws InputException {
        return any(Plans.variants(plan).toList());
    }

    private Station station() throws InputException {
        return any(plan.getStations());
    }

    private List<Element> element() throws InputException {
        List<Element> all = new ArrayList<>();
        Plans.forEachElement(plan, all::add);
        EClass kind = any(all.stream()
                .map(Element::eClass)
                .filter(each -> !each.getName().equals("Timing"))
                .distinct()
                .toList());
        return List.of(any(all.stream().filter(kind::isInstance).toList()));
    }

    void apply() throws InputException {
        LineEdits lines = new LineEdits(builder);
        Variant variant = variant();
        Station on = any(Plans.stations(variant));
        switch (random.nextInt(15)) {
            case 0 -> lines.draw(List.of(station(), on, station(), station()));
            case 1 ->
                lines.reroute(
                        variant.getLine().getVariants(),
                        List.of(on, station(), any(List.of(station(), any(Plans.stations(variant))))));
            case 2 -> lines.shorten(List.of(variant), on, any(Plans.stations(variant)));
            case 3 -> lines.setStopping(List.of(variant), on, random.nextBoolean());
            case 4 ->
                new LinkEdits(builder)
                        .connect(
                                station(),
                                any(List.of(on, new PlaceEdits(builder).addDepot())),
                                any(List.of(LinkEdits.Kind.values())));
            case 5 ->
                new LinkEdits(builder)
                        .split(
                                List.of(new LinkEdits.Cut(any(plan.getLinks()), random.nextDouble())),
                                random.nextBoolean()
                                        ? new PlaceEdits(builder).addStation()
                                        : new PlaceEdits(builder).addSwitch());
            case 6 ->
                new LinkEdits(builder)
                        .reconnect(
                                any(plan.getLinks()),
                                random.nextBoolean(),
                                any(List.of(station(), any(on.getPlatforms()), any(plan.getSwitches()))));
            case 7 -> new PlaceEdits(builder).merge(on, any(Plans.stations(variant)));
            case 8 -> delete(element());
            case 9 -> new Fragment(plan, List.of(on, any(Plans.stations(variant)))).paste(builder);
            case 10 -> SchematicLayout.apply(plan, new SchematicLayout(plan).compute(null));
            case 11 ->
                new TimetableEdits(builder)
                        .duplicate(any(plan.getTimetables()))
                        .getTrips()
                        .removeIf(trip -> random.nextInt(8) > 0);
            case 12 -> setProperty(element());
            default -> typeIntoGrid(variant.getLine());
        }
    }

    private void delete(List<Element> elements) throws InputException {
        // Without these, the later edits would have no trips to work on.
        InputException.require(
                elements.get(0) != plan.getDayTypes().get(0)
                        && elements.get(0) != plan.getTimetables().get(0),
                "Kept.");
        new Deletion(plan, elements).apply();
    }

    private void setProperty(List<Element> elements) throws InputException {
        Property<?> property = any(ElementProperties.of(elements).stream()
                .filter(each -> each.writer() != null)
                .toList());
        property.write(
                plan,
                elements,
                any(property.choices() == null ? TEXTS : property.choices().apply(plan)));
    }

    private void typeIntoGrid(Line line) throws InputException {
        TripGrid grid =
                new TripGrid(any(plan.getTimetables()), any(Direction.of(line)), trip -> true, random.nextBoolean());
        GridEdits edits = new GridEdits(builder, grid, any(plan.getDayTypes()));
        edits.type(random.nextInt(grid.trips().size() + 1), any(grid.rows()), any(TEXTS.subList(0, 5)));
        edits.finish();
    }
}

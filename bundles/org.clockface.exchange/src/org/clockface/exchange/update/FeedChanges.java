package org.clockface.exchange.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockface.exchange.internal.Messages;
import org.clockface.model.Plan;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.eclipse.emf.ecore.EObject;

/** What a newer feed changes in a plan, and sentences on which of the planner's work is carried over or lost. */
public record FeedChanges(
        Difference stations, Difference lines, Difference trips, List<String> carried, List<String> lost) {
    private static final int MOST_NAMES = 12;

    /** The names of what is new and of what is gone. A trip with other times or days is both. */
    public record Difference(List<String> added, List<String> removed) {
        static final Difference NONE = new Difference(List.of(), List.of());

        /** Equal keys cancel each other, one for one. */
        static <T> Difference of(
                List<T> old,
                Function<T, Object> oldKey,
                List<T> fresh,
                Function<T, Object> freshKey,
                Function<T, String> name) {
            Map<Object, Deque<T>> open = old.stream()
                    .collect(Collectors.groupingBy(
                            oldKey, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
            List<String> added = new ArrayList<>();
            for (T element : fresh) {
                if (open.getOrDefault(freshKey.apply(element), new ArrayDeque<>())
                                .poll()
                        == null) {
                    added.add(name.apply(element));
                }
            }
            return new Difference(
                    added,
                    open.values().stream().flatMap(Deque::stream).map(name).toList());
        }
    }

    static FeedChanges between(Plan old, Plan fresh, Counterparts same, List<String> carried, List<String> lost) {
        Function<EObject, Object> now = element -> same.find(element).orElse(element);
        return new FeedChanges(
                Difference.of(
                        old.getStations(),
                        now::apply,
                        fresh.getStations(),
                        each -> each,
                        each -> Plans.firstText(each.getName())),
                Difference.of(
                        old.getLines().stream()
                                .filter(line -> line.getCode() != null)
                                .toList(),
                        now::apply,
                        fresh.getLines().stream()
                                .filter(line -> line.getCode() != null)
                                .toList(),
                        each -> each,
                        Plans::label),
                Difference.of(
                        PlannersWork.imported(old, fresh)
                                .map(each -> List.copyOf(each.getTrips()))
                                .orElse(List.of()),
                        trip -> key(trip, now),
                        Plans.trips(fresh).toList(),
                        trip -> key(trip, each -> each),
                        trip -> Plans.label(Plans.line(trip))),
                carried,
                lost);
    }

    /** The dates do not count, since each feed has its own. */
    private static Object key(Trip trip, Function<EObject, Object> element) {
        return Arrays.asList(
                element.apply(Plans.line(trip)),
                trip.getStart(),
                trip.getTiming().getRunSeconds(),
                trip.getTiming().getDwellSeconds(),
                trip.getDayType().getWeekdays(),
                Plans.stations(trip.getTiming().getVariant()).stream()
                        .map(element)
                        .toList());
    }

    static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())));
        return names.size() > MOST_NAMES ? Texts.format(Messages.AndMoreText, first, names.size() - MOST_NAMES) : first;
    }

    /** A sentence for each kind of change. */
    public List<String> changes() {
        List<String> all = new ArrayList<>();
        BiConsumer<String, List<String>> say = (sentence, names) -> {
            if (!names.isEmpty()) {
                all.add(Texts.format(
                        sentence, names.size(), some(names.stream().distinct().toList())));
            }
        };
        say.accept(Messages.LinesAreNew, lines.added());
        say.accept(Messages.LinesAreGone, lines.removed());
        say.accept(Messages.StationsAreNew, stations.added());
        say.accept(Messages.StationsAreGone, stations.removed());
        say.accept(Messages.TripsAreNewOrChanged, trips.added());
        say.accept(Messages.TripsNoLongerRunAs, trips.removed());
        return all.isEmpty() ? List.of(Messages.StationsLinesAndTripsStay) : all;
    }

    /** The three lists under their headings. */
    public Map<String, List<String>> byHeading() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        all.put(Messages.WhatFeedChanges, changes());
        all.put(Messages.CarriedOver, carried);
        all.put(Messages.NotCarriedOver, lost);
        all.values().removeIf(List::isEmpty);
        return all;
    }
}

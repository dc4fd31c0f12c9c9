package org.clockface.regularity.judging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.framework.Service;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.VariantData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.Names;
import org.clockface.regularity.internal.Messages;

/** Numbers stations by name, whatever its case, accents or spacing, so that a framework and a timetable meet. */
public final class StationNames {
    private static final int MAX_NAMES_REPORTED = 20;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final int[] ofStation;
    private final List<String> served;

    public StationNames(OperatingDay day) {
        ofStation = day.stations().stream()
                .mapToInt(station -> number(station.name()))
                .toArray();
        served = List.copyOf(names);
    }

    /** A name that the timetable lacks gets a number too. */
    public int number(String name) {
        return bySpelling.computeIfAbsent(
                name,
                spelling -> numbers.computeIfAbsent(Names.key(name), key -> {
                    names.add(name);
                    return names.size() - 1;
                }));
    }

    public String name(int number) {
        return names.get(number);
    }

    int[] of(VariantData variant) {
        return variant.calls().stream()
                .mapToInt(call -> ofStation[call.station().index()])
                .toArray();
    }

    /** Warns of the framework's stations that the timetable lacks. It is an error where it has none of them. */
    public List<String> check(List<Service> framework) throws InputException {
        List<String> all = framework.stream()
                .flatMap(service -> service.stops().stream())
                .map(Service.Stop::station)
                .distinct()
                .toList();
        List<String> unknown =
                all.stream().filter(name -> number(name) >= served.size()).toList();
        if (!all.isEmpty() && unknown.size() == all.size()) {
            throw Texts.refusal(Messages.NoStationOfFramework, describeUnknown(unknown.get(0)));
        }
        List<String> warnings = unknown.stream()
                .limit(MAX_NAMES_REPORTED)
                .map(this::describeUnknown)
                .collect(Collectors.toList());
        if (unknown.size() > MAX_NAMES_REPORTED) {
            warnings.add(Texts.format(Messages.NoTripCallsAtMore, unknown.size() - MAX_NAMES_REPORTED));
        }
        return warnings;
    }

    /** The ends of all services, and what the planner adds or removes. Call {@link #check} first. */
    public Set<Integer> keyStations(
            List<Service> framework, List<String> added, List<String> removed, List<String> warnings)
            throws InputException {
        Set<Integer> keys = new HashSet<>();
        for (Service service : framework) {
            keys.add(number(service.stops().get(0).station()));
            keys.add(number(service.stops().get(service.stops().size() - 1).station()));
        }
        for (String name : Stream.concat(added.stream(), removed.stream()).toList()) {
            if (!numbers.containsKey(Names.key(name)) && added.contains(name)) {
                throw Texts.refusal(Messages.UnknownKeyStation, describeUnknown(name));
            }
            if (!numbers.containsKey(Names.key(name))) {
                warnings.add(Texts.format(Messages.StationThat, describeUnknown(name)));
            }
        }
        removed.forEach(name -> keys.remove(numbers.get(Names.key(name))));
        added.forEach(name -> keys.add(number(name)));
        return keys;
    }

    private String describeUnknown(String name) {
        return Texts.format(Messages.NoTripCallsAtNearest, name, Names.nearest(name, served));
    }
}

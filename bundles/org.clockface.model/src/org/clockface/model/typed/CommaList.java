package org.clockface.model.typed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.Names;

/** Splits lists of names at their commas, but not within a name that has one, such as "Zug, Bahnhof". */
public final class CommaList {
    private CommaList() {}

    public static Set<String> lineNames(Plan plan) {
        return plan.getLines().stream().map(Plans::label).collect(Collectors.toSet());
    }

    /** Of several known names that start at one place, the longest is taken. */
    public static List<String> split(List<String> lists, Collection<String> known) {
        List<String> withCommas = known.stream()
                .filter(name -> name != null && name.contains(","))
                .toList();
        List<String> names = new ArrayList<>();
        for (String list : lists) {
            List<String> parts = List.of(list.split(","));
            for (int from = 0; from < parts.size(); ) {
                int to = parts.size();
                while (to > from + 1
                        && !isAmong(String.join(",", parts.subList(from, to)).strip(), withCommas)) {
                    to--;
                }
                names.add(String.join(",", parts.subList(from, to)).strip());
                from = to;
            }
        }
        return names;
    }

    private static boolean isAmong(String name, List<String> known) {
        return known.stream().anyMatch(each -> Names.same(each, name));
    }
}

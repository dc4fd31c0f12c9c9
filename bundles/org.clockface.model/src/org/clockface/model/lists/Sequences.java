package org.clockface.model.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Lines up two lists. */
public final class Sequences {
    private Sequences() {}

    /** For each item of the second list, its place in the first or -1, such that most match and both keep their order. */
    public static int[] match(List<?> first, List<?> second) {
        int[][] common = new int[first.size() + 1][second.size() + 1];
        for (int i = first.size() - 1; i >= 0; i--) {
            for (int j = second.size() - 1; j >= 0; j--) {
                common[i][j] = first.get(i).equals(second.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        int[] places = new int[second.size()];
        Arrays.fill(places, -1);
        int i = 0;
        for (int j = 0; i < first.size() && j < second.size(); ) {
            if (first.get(i).equals(second.get(j))) {
                places[j++] = i++;
            } else if (common[i + 1][j] >= common[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return places;
    }

    public static long inCommon(List<?> first, List<?> second) {
        return Arrays.stream(match(first, second)).filter(place -> place >= 0).count();
    }

    /** A shortest list that holds both in their order. */
    public static <T> List<T> merge(List<T> first, List<T> second) {
        int[] places = match(first, second);
        List<T> merged = new ArrayList<>();
        List<T> waiting = new ArrayList<>();
        int taken = 0;
        for (int j = 0; j < places.length; j++) {
            if (places[j] < 0) {
                waiting.add(second.get(j));
            } else {
                merged.addAll(first.subList(taken, places[j]));
                merged.addAll(waiting);
                merged.add(second.get(j));
                waiting.clear();
                taken = places[j] + 1;
            }
        }
        merged.addAll(first.subList(taken, first.size()));
        merged.addAll(waiting);
        return merged;
    }

    public static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    /** The items of that type. */
    public static <T> List<T> only(Class<T> type, Collection<?> items) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }
}

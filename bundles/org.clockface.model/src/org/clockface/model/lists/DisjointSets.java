package org.clockface.model.lists;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts things into sets by joining them two at a time. */
public final class DisjointSets<T> {
    private final Map<T, T> parents = new HashMap<>();

    /** The root of the second becomes that of both. */
    public void join(T one, T other) {
        parents.put(root(one), root(other));
    }

    /** The member that stands for the thing's set. */
    public T root(T thing) {
        T root = thing;
        while (!parents.getOrDefault(root, root).equals(root)) {
            root = parents.get(root);
        }
        parents.put(thing, root);
        return root;
    }

    /** The things by their sets, in the order given. */
    public Collection<List<T>> sets(Stream<T> things) {
        return things.collect(Collectors.groupingBy(this::root, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}

package org.clockface.model.values;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An immutable set of dates, held as ranges. */
public final class DateSet {
    /** First day and day after the last of each range, rising, as epoch days. */
    private final long[] bounds;

    private DateSet(Stream<long[]> ranges) {
        List<long[]> merged = new ArrayList<>();
        for (long[] range : ranges.filter(r -> r[0] < r[1])
                .sorted(Comparator.comparingLong(r -> r[0]))
                .toList()) {
            long[] previous = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (previous != null && range[0] <= previous[1]) {
                previous[1] = Math.max(previous[1], range[1]);
            } else {
                merged.add(range);
            }
        }
        bounds = merged.stream().flatMapToLong(Arrays::stream).toArray();
    }

    public static DateSet of(Collection<LocalDate> dates) {
        return new DateSet(dates.stream().map(date -> range(date, date)));
    }

    /** Both ends are included. */
    public static DateSet between(LocalDate first, LocalDate last) {
        return new DateSet(Stream.of(range(first, last)));
    }

    /** Reads the form that {@link #toString()} writes. */
    public static DateSet valueOf(String text) {
        return new DateSet(Words.of(text)
                .map(word -> word.split("\\.\\."))
                .map(ends -> range(LocalDate.parse(ends[0]), LocalDate.parse(ends[ends.length - 1]))));
    }

    private static long[] range(LocalDate first, LocalDate last) {
        return new long[] {first.toEpochDay(), last.toEpochDay() + 1};
    }

    public boolean contains(LocalDate date) {
        int found = Arrays.binarySearch(bounds, date.toEpochDay());
        int boundsUpToDate = found >= 0 ? found + 1 : -found - 1;
        return boundsUpToDate % 2 == 1;
    }

    /** The dates, rising. */
    public Stream<LocalDate> stream() {
        return IntStream.range(0, bounds.length / 2)
                .boxed()
                .flatMap(i -> LongStream.range(bounds[2 * i], bounds[2 * i + 1]).mapToObj(LocalDate::ofEpochDay));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DateSet set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return Words.join(IntStream.range(0, bounds.length / 2).mapToObj(i -> {
            LocalDate first = LocalDate.ofEpochDay(bounds[2 * i]);
            LocalDate last = LocalDate.ofEpochDay(bounds[2 * i + 1] - 1);
            return first.equals(last) ? first.toString() : first + ".." + last;
        }));
    }
}

package org.clockface.optimizer.derive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.model.snapshot.TripData;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.TimeWindow;
import org.clockface.optimizer.internal.Messages;

/** Finds the hours that one interval can stand for. A mean over peak and midday would thin the one and swell the other. */
final class SteadyHours {
    private static final int LEAST_HOURS = 2;

    /** Trips an hour. Each trip is spread over the time until the next, so that whole trips cause no noise. */
    private final double[] rates;

    SteadyHours(List<TripData> trips) {
        rates = new double[trips.stream().mapToInt(TripData::start).max().orElse(0) / ClockTime.HOUR + 2];
        LineService.of(trips).stream()
                .flatMap(line -> line.directions().stream())
                .forEach(direction -> {
                    int[] starts = direction.patterns().stream()
                            .flatMap(List::stream)
                            .mapToInt(TripData::start)
                            .sorted()
                            .toArray();
                    for (int i = 0; i < starts.length; i++) {
                        int gap = starts.length == 1
                                ? 1
                                : i + 1 < starts.length ? starts[i + 1] - starts[i] : starts[i] - starts[i - 1];
                        spread(starts[i], Math.max(1, Math.min(2 * ClockTime.HOUR, gap)));
                    }
                });
    }

    private void spread(int from, int seconds) {
        for (int hour = from / ClockTime.HOUR; hour < rates.length && hour * ClockTime.HOUR < from + seconds; hour++) {
            rates[hour] += (double) (Math.min(from + seconds, (hour + 1) * ClockTime.HOUR)
                            - Math.max(from, hour * ClockTime.HOUR))
                    / seconds;
        }
    }

    /** The longest run of whole hours in the window in which none strays from their mean; of equal ones the busiest. */
    Optional<TimeWindow> within(TimeWindow window) {
        int first = window.from() / ClockTime.HOUR;
        int end = Math.min(rates.length, window.to() / ClockTime.HOUR);
        for (int hours = end - first; hours >= LEAST_HOURS; hours--) {
            int length = hours;
            Optional<TimeWindow> steady = IntStream.rangeClosed(first, end - hours)
                    .boxed()
                    .filter(from ->
                            isSteady(Arrays.stream(rates, from, from + length).summaryStatistics()))
                    .max(Comparator.comparingDouble(
                            from -> Arrays.stream(rates, from, from + length).sum()))
                    .map(from -> new TimeWindow(from * ClockTime.HOUR, (from + length) * ClockTime.HOUR));
            if (steady.isPresent()) {
                return steady;
            }
        }
        return Optional.empty();
    }

    private static boolean isSteady(DoubleSummaryStatistics hours) {
        return hours.getAverage() > 0
                && LineService.isKept(hours.getMax(), hours.getAverage())
                && LineService.isKept(hours.getMin(), hours.getAverage());
    }

    /** Says so where the window's busiest hour has clearly more trips than its mean. */
    Optional<String> thinnedPeak(TimeWindow window) {
        int first = (window.from() + ClockTime.HOUR - 1) / ClockTime.HOUR;
        int end = Math.min(rates.length, window.to() / ClockTime.HOUR);
        double mean = IntStream.range(first, end)
                .mapToDouble(hour -> rates[hour])
                .average()
                .orElse(0);
        return IntStream.range(first, end)
                .boxed()
                .max(Comparator.comparingDouble(hour -> rates[hour]))
                .filter(hour -> !LineService.isKept(rates[hour], mean))
                .map(hour -> Texts.format(
                        Messages.PeakIsEvenedOutHour,
                        ClockTime.format(hour * ClockTime.HOUR),
                        Texts.fixed(rates[hour], 0),
                        Texts.fixed(mean, 0)));
    }
}

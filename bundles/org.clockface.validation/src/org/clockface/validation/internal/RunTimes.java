package org.clockface.validation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.editing.Labels;
import org.clockface.model.Line;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.days.Speeds;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.text.Texts;
import org.clockface.validation.Fault;
import org.clockface.validation.ValidationRule;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EObject;

/** Run times must be there, and possible. Each line is named once for each of the two, with its worst case. */
public final class RunTimes implements ValidationRule {

    private record Run(Trip trip, Platform from, Platform to, double metres, int seconds) {
        String where() {
            return Texts.format(Messages.FromTo, Labels.of(from.getStation()), Labels.of(to.getStation()));
        }

        double speed() {
            return 3.6 * metres / (seconds + (seconds % 60 == 0 ? Speeds.ROUNDING_SECONDS : 0));
        }

        boolean isTooFast() {
            return speed()
                    > (trip.getVehicleType() != null && !trip.getVehicleType().isInferred()
                            ? trip.getVehicleType().getMaxSpeed()
                            : Speeds.highest(Plans.line(trip).getMode()));
        }
    }

    @Override
    public void check(Plan plan, Consumer<Fault> faults, IProgressMonitor monitor) {
        LinkIndex links = new LinkIndex(plan);
        Set<List<EObject>> seen = new HashSet<>();
        Map<Line, List<Trip>> samples = Plans.trips(plan)
                .filter(trip -> seen.add(Arrays.asList(trip.getTiming(), trip.getVehicleType())))
                .collect(Collectors.groupingBy(Plans::line));
        SubMonitor progress = SubMonitor.convert(monitor);
        for (Line line : Plans.sortedLines(plan)) {
            progress.checkCanceled();
            List<Run> runs = samples.getOrDefault(line, List.of()).stream()
                    .flatMap(trip -> runs(trip, links))
                    .toList();
            report(
                    runs.stream()
                            .filter(run -> run.seconds() == 0 && !run.isTooFast())
                            .toList(),
                    Run::metres,
                    run -> Texts.format(Messages.HasNoRunTime, Labels.of(line), run.where()),
                    faults);
            report(
                    runs.stream().filter(Run::isTooFast).toList(),
                    Run::speed,
                    run -> Texts.format(
                            Messages.HasSForM,
                            Labels.of(line),
                            run.seconds(),
                            Texts.fixed(run.metres(), 0),
                            run.where(),
                            Texts.fixed(run.speed(), 0)),
                    faults);
        }
    }

    private static Stream<Run> runs(Trip trip, LinkIndex links) {
        Variant variant = trip.getTiming().getVariant();
        List<Platform> calls = Plans.calls(variant);
        double[] metres = links.metresToCalls(variant, 0);
        return IntStream.range(1, calls.size())
                .mapToObj(call -> new Run(
                        trip,
                        calls.get(call - 1),
                        calls.get(call),
                        metres[call] - metres[call - 1],
                        trip.getTiming().getRunSeconds().get(call - 1)));
    }

    private static void report(
            List<Run> runs, ToDoubleFunction<Run> badness, Function<Run, String> message, Consumer<Fault> faults) {
        long others = runs.stream()
                        .map(run -> List.of(run.from(), run.to()))
                        .distinct()
                        .count()
                - 1;
        runs.stream()
                .max(Comparator.comparingDouble(badness))
                .ifPresent(worst -> faults.accept(Fault.warning(
                        others > 0
                                ? Texts.format(Messages.ItIsWorstOfStretches, message.apply(worst), others + 1)
                                : message.apply(worst) + ".",
                        worst.from(),
                        worst.to(),
                        worst.trip())));
    }
}
